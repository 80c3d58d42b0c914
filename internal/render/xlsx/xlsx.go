// Package xlsx writes tables as a workbook in which no cell can run as a formula.
package xlsx

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// A Sheet is a table under a header.
type Sheet struct {
	Name   string
	Header []string
	Rows   [][]Cell
	Frozen int // columns kept in view
	// ForTyping formats whole columns as text and makes the empty ones wide.
	ForTyping bool
	Chart     *Chart
	// Footnote stands under the table, or beside the header if rows are to be typed.
	Footnote string
}

// Column widths, in digits.
const (
	narrowest = 6
	widest    = 60
	typing    = 30
	margin    = 3
)

// uprightColumns is how many columns still print legibly on an upright page.
const uprightColumns = 6

type book struct {
	*excelize.File
	styles map[look]int
}

// Write writes a workbook. The same sheets give the same bytes.
func Write(w io.Writer, sheets []Sheet) error {
	// Not the stream writer: it packs the sheets in no fixed order.
	b := book{excelize.NewFile(), map[look]int{}}
	defer b.Close()
	for i, s := range sheets {
		if err := b.add(i, s); err != nil {
			return fmt.Errorf("sheet %q: %w", s.Name, err)
		}
	}
	return b.Write(w)
}

func (b *book) add(index int, s Sheet) error {
	if index == 0 {
		if err := b.SetSheetName(b.GetSheetName(0), s.Name); err != nil {
			return err
		}
	}
	if at, err := b.NewSheet(s.Name); err != nil || at != index {
		return cmp.Or(err, errors.New("the name is taken"))
	}
	for _, step := range []func(Sheet) error{b.columns, b.cells, b.view, b.chart} {
		if err := step(s); err != nil {
			return err
		}
	}
	return nil
}

func (b *book) columns(s Sheet) error {
	for x, header := range s.Header {
		width, unfilled := max(narrowest, Text(header).width()), true
		for _, row := range s.Rows {
			if x < len(row) && row[x] != (Cell{}) && row[x] != Text("") {
				width, unfilled = max(width, row[x].width()), false
			}
		}
		if s.ForTyping && unfilled {
			width = max(width, typing)
		}
		if err := b.SetColWidth(s.Name, letter(x), letter(x), float64(min(width, widest)+margin)); err != nil {
			return err
		}
	}
	if !s.ForTyping || len(s.Header) == 0 {
		return nil
	}
	style, err := b.style(look{format: formatText})
	if err != nil {
		return err
	}
	return b.SetColStyle(s.Name, "A:"+letter(len(s.Header)-1), style)
}

func (b *book) cells(s Sheet) error {
	for x, header := range s.Header {
		if err := b.set(s.Name, address(x, 1), Text(header), look{format: formatText, guarded: true, header: true}); err != nil {
			return err
		}
	}
	for y, row := range s.Rows {
		for x, cell := range row {
			if err := b.set(s.Name, address(x, y+2), cell, cell.look()); err != nil {
				return err
			}
		}
	}
	if s.Footnote == "" {
		return nil
	}
	at := address(0, len(s.Rows)+3)
	if s.ForTyping {
		at = address(len(s.Header)+1, 1)
	}
	return b.set(s.Name, at, Text(s.Footnote), look{format: formatText, guarded: true, aside: true})
}

func (b *book) set(sheet, at string, c Cell, l look) error {
	if c == (Cell{}) {
		return nil
	}
	style, err := b.style(l)
	switch {
	case err != nil:
	case c.kind == number, c.kind == percent:
		err = b.SetCellFloat(sheet, at, c.number, -1, 64)
	case c.text != "":
		// Readers take _x0041_ for an A, and excelize does not escape it.
		err = b.SetCellStr(sheet, at, strings.ReplaceAll(c.text, "_x", "_x005F_x"))
	}
	if err != nil {
		return err
	}
	return b.SetCellStyle(sheet, at, at, style)
}

// view keeps the header in sight, and the columns on one page when printed.
func (b *book) view(s Sheet) error {
	pane := "bottomLeft"
	if s.Frozen > 0 {
		pane = "bottomRight"
	}
	first, orientation := address(s.Frozen, 2), "portrait"
	if len(s.Header) > uprightColumns {
		orientation = "landscape"
	}
	return errors.Join(
		b.SetPanes(s.Name, &excelize.Panes{
			Freeze: true, XSplit: s.Frozen, YSplit: 1, TopLeftCell: first, ActivePane: pane,
			Selection: []excelize.Selection{{SQRef: first, ActiveCell: first, Pane: pane}},
		}),
		b.SetSheetProps(s.Name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		b.SetPageLayout(s.Name, &excelize.PageLayoutOptions{FitToWidth: new(1), FitToHeight: new(0), Orientation: &orientation}),
	)
}

// letter names a column, counted from 0.
func letter(column int) string {
	name, _ := excelize.ColumnNumberToName(column + 1) // an empty name is refused where it is used
	return name
}

func address(column, line int) string { return letter(column) + strconv.Itoa(line) }
