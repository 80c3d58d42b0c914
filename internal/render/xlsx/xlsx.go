// Package xlsx writes tables as a workbook in which no cell can run as a formula.
//
// It writes the few parts itself, since merely linking excelize adds a quarter to
// the time that every command takes to start. The tests read with excelize.
package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"kmpdrill/internal/limit"
	"kmpdrill/internal/render/ooxml"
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

// Namespaces, and what content types start with.
const (
	mainSpace         = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relationshipSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageSpace      = "http://schemas.openxmlformats.org/package/2006"
	drawingSpace      = "http://schemas.openxmlformats.org/drawingml/2006"
	officeType        = "application/vnd.openxmlformats-officedocument."
)

// A part is one XML file of the workbook.
type part struct {
	bytes.Buffer
	name, contentType string
}

func (p *part) putf(format string, args ...any) { fmt.Fprintf(p, format, args...) }

type book struct {
	parts   []*part
	looks   []look         // in the order of their styles
	strings []string       // each text once
	numbers map[string]int // of the strings
}

func (b *book) part(name, contentType string) *part {
	p := &part{name: name, contentType: contentType}
	p.WriteString(xml.Header)
	b.parts = append(b.parts, p)
	return p
}

// A link leads from one part to another.
type link struct{ kind, target string }

// relate writes a part's links, which are called rId1, rId2 and so on.
func (b *book) relate(name string, links ...link) {
	p := b.part(name, "")
	p.putf(`<Relationships xmlns="%s/relationships">`, packageSpace)
	for i, l := range links {
		p.putf(`<Relationship Id="rId%d" Type="%s/%s" Target="%s"/>`, i+1, relationshipSpace, l.kind, l.target)
	}
	p.putf(`</Relationships>`)
}

// Write writes a workbook. The same sheets give the same bytes.
func Write(w io.Writer, sheets []Sheet) error {
	b := &book{numbers: map[string]int{}}
	types := b.part("[Content_Types].xml", "")
	b.relate("_rels/.rels", link{"officeDocument", "xl/workbook.xml"})
	workbook := b.part("xl/workbook.xml", "spreadsheetml.sheet.main")
	workbook.putf(`<workbook xmlns="%s" xmlns:r="%s"><bookViews><workbookView/></bookViews><sheets>`, mainSpace, relationshipSpace)
	var links []link
	for i, s := range sheets {
		if err := s.check(sheets[:i]); err != nil {
			return fmt.Errorf("sheet %q: %w", s.Name, err)
		}
		workbook.putf(`<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, ooxml.Escape(s.Name), i+1)
		links = append(links, link{"worksheet", fmt.Sprintf("worksheets/sheet%d.xml", i+1)})
		b.sheet(i+1, s)
	}
	workbook.putf(`</sheets></workbook>`)
	b.relate("xl/_rels/workbook.xml.rels", append(links, link{"styles", "styles.xml"}, link{"sharedStrings", "sharedStrings.xml"})...)
	b.styles()
	b.sharedStrings()
	types.putf(`<Types xmlns="%s/content-types"><Default Extension="xml" ContentType="application/xml"/>`, packageSpace)
	types.putf(`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`)
	for _, p := range b.parts {
		if p.contentType != "" {
			types.putf(`<Override PartName="/%s" ContentType="%s%s+xml"/>`, p.name, officeType, p.contentType)
		}
	}
	types.putf(`</Types>`)
	return b.pack(w)
}

// check holds a sheet to what spreadsheet programs open.
func (s Sheet) check(earlier []Sheet) error {
	const longestName = 31
	switch {
	case s.Name == "" || len([]rune(s.Name)) > longestName || strings.ContainsAny(s.Name, `:\/?*[]`):
		return errors.New("the name is not allowed")
	case slices.ContainsFunc(earlier, func(other Sheet) bool { return strings.EqualFold(other.Name, s.Name) }):
		return errors.New("the name is taken")
	case len(s.Header)+2 > limit.TableWidth:
		return errors.New("too many columns")
	}
	return nil
}

func (b *book) sharedStrings() {
	p := b.part("xl/sharedStrings.xml", "spreadsheetml.sharedStrings")
	p.putf(`<sst xmlns="%s">`, mainSpace)
	for _, s := range b.strings {
		// Readers take _x0041_ for an A.
		p.putf(`<si><t xml:space="preserve">%s</t></si>`, ooxml.Escape(strings.ReplaceAll(s, "_x", "_x005F_x")))
	}
	p.putf(`</sst>`)
}

func (b *book) pack(w io.Writer) error {
	archive := zip.NewWriter(w)
	for _, p := range b.parts {
		file, err := ooxml.Create(archive, p.name)
		if err == nil {
			_, err = p.WriteTo(file)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}
