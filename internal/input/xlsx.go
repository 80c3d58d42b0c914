package input

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"path"
	"strings"

	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
)

// A workbook is an XLSX file being read. Its sheets are streamed here because
// excelize tells a number from text only after building the whole grid, which
// one formatted cell in a far corner makes enormous.
type workbook struct {
	parts    map[string]*zip.File
	texts    []Cell   // the shared strings
	formats  []format // by style
	from04   bool     // dates count from 1904
	elements int      // read so far, in all parts
	tally
}

func readXLSX(name string, data []byte) ([]Sheet, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, problem.New("spreadsheet.broken").InFile(name)
	}
	book := workbook{parts: map[string]*zip.File{}, tally: tally{file: name}}
	// The declared sizes bind: archive/zip fails on a part that is longer.
	left := uint64(limit.TableBytes)
	for _, part := range archive.File {
		if part.UncompressedSize64 > left {
			return nil, problem.New("spreadsheet.unpacked", limit.TableBytes>>20).InFile(name)
		}
		left -= part.UncompressedSize64
		book.parts[partName(part.Name)] = part
	}
	if book.parts["xl/workbook.xml"] == nil {
		return nil, problem.New("spreadsheet.unknown").InFile(name)
	}
	sheets, err := book.sheets()
	if _, explained := errors.AsType[*problem.Problem](err); err != nil && !explained {
		return nil, problem.New("spreadsheet.broken").InFile(name)
	}
	return sheets, err
}

func partName(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// take opens a part, once only, so that the limit on size bounds the work.
func (b *workbook) take(name string) (io.ReadCloser, error) {
	part := b.parts[name]
	if part == nil {
		return nil, fs.ErrNotExist
	}
	delete(b.parts, name)
	return part.Open()
}

func (b *workbook) decode(name string, into any) error {
	r, err := b.take(name)
	if err != nil {
		return err
	}
	defer r.Close()
	return b.decoder(r).Decode(into)
}

// links loads the strings and styles, and returns the parts by their ids.
func (b *workbook) links() (map[string]string, error) {
	var links struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if err := b.decode("xl/_rels/workbook.xml.rels", &links); err != nil {
		return nil, err
	}
	parts := map[string]string{}
	var shared struct {
		All []richText `xml:"si"`
	}
	var styles styleSheet
	for _, link := range links.All {
		if !path.IsAbs(link.Target) {
			link.Target = path.Join("xl", link.Target)
		}
		parts[link.ID] = partName(link.Target)
		var err error
		switch path.Base(link.Type) {
		case "sharedStrings":
			err = b.decode(parts[link.ID], &shared)
		case "styles":
			err = b.decode(parts[link.ID], &styles)
		}
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	for _, text := range shared.All {
		b.texts = append(b.texts, text.cell())
	}
	b.formats = styles.formats()
	return parts, nil
}

func (b *workbook) sheets() ([]Sheet, error) {
	var index struct {
		Settings struct {
			From04 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			ID    string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	if err := b.decode("xl/workbook.xml", &index); err != nil {
		return nil, err
	}
	b.from04 = index.Settings.From04
	parts, err := b.links()
	if err != nil {
		return nil, err
	}
	var sheets []Sheet
	for _, entry := range index.Sheets {
		if entry.State == "hidden" || entry.State == "veryHidden" {
			continue
		}
		sheet := Sheet{Name: entry.Name}
		if err := b.fill(&sheet, parts[entry.ID]); err != nil {
			return nil, err
		}
		sheets = append(sheets, sheet)
	}
	return sheets, nil
}

func (b *workbook) fill(sheet *Sheet, part string) error {
	r, err := b.take(part)
	if err != nil {
		return err
	}
	defer r.Close()
	decoder := b.decoder(r)
	for line := 0; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		start, ok := token.(xml.StartElement)
		if !ok || start.Name.Local != "row" {
			continue
		}
		stored := storedRow{Line: line + 1} // the number may be left out
		if err := decoder.DecodeElement(&stored, &start); err != nil {
			return err
		}
		line = stored.Line
		row, err := b.row(stored)
		if err != nil {
			return err
		}
		if err := b.add(sheet, row); err != nil {
			return err
		}
	}
}

type storedRow struct {
	Line  int          `xml:"r,attr"`
	Cells []storedCell `xml:"c"`
}

func (b *workbook) row(stored storedRow) (Row, error) {
	row, column := Row{Line: stored.Line}, 0
	for _, c := range stored.Cells {
		cell, err := b.cell(c)
		column++
		if c.Name != "" {
			column = columnOf(c.Name)
		}
		if err != nil || column < 1 {
			return Row{}, problem.New("spreadsheet.broken").At(problem.Place{File: b.file, Line: row.Line})
		}
		if !cell.Empty() {
			row.Cells = append(row.Cells, make([]Cell, max(0, column-len(row.Cells)))...)
			row.Cells[column-1] = cell
		}
	}
	return row, nil
}

// ColumnLetter names a column, counted from 0, as a spreadsheet does.
func ColumnLetter(column int) string {
	name := string(rune('A' + column%26))
	if column < 26 {
		return name
	}
	return ColumnLetter(column/26-1) + name
}

// columnOf counts the column of a cell such as AB12 from 1. It returns 0 for
// what is no cell's name.
func columnOf(name string) int {
	letters, column := strings.TrimRight(name, "0123456789"), 0
	for _, letter := range strings.ToUpper(strings.ReplaceAll(letters, "$", "")) {
		if column = 26*column + int(letter-'A') + 1; letter < 'A' || letter > 'Z' || column > limit.TableWidth {
			return 0
		}
	}
	return column
}
