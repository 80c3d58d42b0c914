// Package font reads TrueType files, and cuts them down to the characters that
// a document uses.
//
// gofpdf can cut a font itself, but it indexes all 30,000 characters twice for
// each document, reads no collections, and panics or prints on a damaged file.
// What it gets from here is small and has been checked.
package font

import (
	"encoding/binary"

	"golang.org/x/image/font/sfnt"

	"kmpdrill/internal/problem"
)

// A Face is a parsed font. It is safe for concurrent use.
type Face struct {
	name   string // of the file, for errors
	font   *sfnt.Font
	tables map[string][]byte

	glyphs, metrics int // how many glyphs there are, and how many have an advance of their own
	longOffsets     bool
}

var be = binary.BigEndian

// Parse reads a TrueType font, or the first font of a collection. It keeps data.
func Parse(name string, data []byte) (*Face, error) {
	f := &Face{name: name}
	if !f.readDirectory(data) {
		return nil, f.damaged()
	}
	if f.tables["glyf"] == nil && (f.tables["CFF "] != nil || f.tables["CFF2"] != nil) {
		return nil, problem.New("font.outlines").InFile(name)
	}
	collection, err := sfnt.ParseCollection(data)
	if err == nil {
		f.font, err = collection.Font(0)
	}
	if err != nil || !f.readCounts() {
		return nil, f.damaged()
	}
	if os2 := f.tables["OS/2"]; len(os2) >= 10 {
		const restricted, wholeOrBitmapOnly = 0x0002, 0x0300
		if rights := be.Uint16(os2[8:]); rights&0xF == restricted || rights&wholeOrBitmapOnly != 0 {
			return nil, problem.New("font.rights").InFile(name)
		}
	}
	return f, nil
}

func (f *Face) damaged() error { return problem.New("font.damaged").InFile(f.name) }

// section returns length bytes from offset, or nil if they are not all there.
func section(data []byte, offset, length uint32) []byte {
	end := uint64(offset) + uint64(length)
	if end > uint64(len(data)) {
		return nil
	}
	return data[offset:end:end]
}

func (f *Face) readDirectory(data []byte) bool {
	var start uint32
	if len(data) >= 16 && string(data[:4]) == "ttcf" {
		start = be.Uint32(data[12:])
	}
	header := section(data, start, 12)
	if header == nil {
		return false
	}
	f.tables = map[string][]byte{}
	for i := range uint32(be.Uint16(header[4:])) {
		entry := section(data, start+12+16*i, 16)
		if entry == nil {
			return false
		}
		f.tables[string(entry[:4])] = section(data, be.Uint32(entry[8:]), be.Uint32(entry[12:]))
	}
	return true
}

func (f *Face) readCounts() bool {
	head, hhea, maxp := f.tables["head"], f.tables["hhea"], f.tables["maxp"]
	if len(head) < 54 || len(hhea) < 36 || len(maxp) < 6 || f.tables["glyf"] == nil {
		return false
	}
	f.glyphs, f.metrics = int(be.Uint16(maxp[4:])), int(be.Uint16(hhea[34:]))
	f.longOffsets = be.Uint16(head[50:]) != 0
	offsetSize := 2
	if f.longOffsets {
		offsetSize = 4
	}
	return f.metrics > 0 && f.font.UnitsPerEm() > 0 &&
		len(f.tables["hmtx"]) >= 4*f.metrics && len(f.tables["loca"]) >= offsetSize*(f.glyphs+1)
}

// glyph returns 0 for a character that the font lacks, or that gofpdf cannot
// write: it has two bytes for each.
func (f *Face) glyph(r rune) int {
	if r < ' ' || r >= 0xFFFF {
		return 0
	}
	g, err := f.font.GlyphIndex(nil, r)
	if err != nil || int(g) >= f.glyphs {
		return 0
	}
	return int(g)
}

// Advance returns the width of a character in thousandths of the font size,
// as a PDF states it.
func (f *Face) Advance(r rune) (width int, ok bool) {
	g := f.glyph(r)
	advance, _ := f.metric(g)
	em := int(f.font.UnitsPerEm())
	return (int(advance)*1000 + em/2) / em, g != 0
}

func (f *Face) metric(g int) (advance, bearing uint16) {
	hmtx := f.tables["hmtx"]
	if g < f.metrics {
		return be.Uint16(hmtx[4*g:]), be.Uint16(hmtx[4*g+2:])
	}
	if at := 4*f.metrics + 2*(g-f.metrics); at+2 <= len(hmtx) {
		bearing = be.Uint16(hmtx[at:])
	}
	return be.Uint16(hmtx[4*(f.metrics-1):]), bearing
}

func (f *Face) outline(g int) (data []byte, ok bool) {
	if g >= f.glyphs {
		return nil, false
	}
	loca := f.tables["loca"]
	var from, to uint32
	if f.longOffsets {
		from, to = be.Uint32(loca[4*g:]), be.Uint32(loca[4*g+4:])
	} else {
		from, to = 2*uint32(be.Uint16(loca[2*g:])), 2*uint32(be.Uint16(loca[2*g+2:]))
	}
	const header = 10
	data = section(f.tables["glyf"], from, to-from)
	return data, from == to || from < to && len(data) >= header
}
