package xlsx

import (
	"fmt"
	"strconv"

	"kmpdrill/internal/input"
)

// Column widths, in digits.
const (
	narrowest = 6
	widest    = 60
	typing    = 30
	margin    = 3
)

// uprightColumns is how many columns still print legibly on an upright page.
const uprightColumns = 6

func (b *book) sheet(number int, s Sheet) {
	p := b.part(fmt.Sprintf("xl/worksheets/sheet%d.xml", number), "spreadsheetml.worksheet")
	p.putf(`<worksheet xmlns="%s" xmlns:r="%s"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`, mainSpace, relationshipSpace)
	p.putf(`<dimension ref="A1:%s"/>`, s.lastCell())
	view(p, s, number == 1)
	b.columns(p, s)
	b.cells(p, s)
	orientation := "portrait"
	if len(s.Header) > uprightColumns {
		orientation = "landscape"
	}
	p.putf(`<pageSetup paperSize="9" fitToWidth="1" fitToHeight="0" orientation="%s"/>`, orientation)
	if s.Chart != nil && len(s.Rows) > 0 {
		p.putf(`<drawing r:id="rId1"/>`)
		b.drawing(number, s)
	}
	p.putf(`</worksheet>`)
}

// lastCell takes in the footnote, since some readers look no further.
func (s Sheet) lastCell() string {
	columns, lines := max(1, len(s.Header)), len(s.Rows)+1
	for _, row := range s.Rows {
		columns = max(columns, len(row))
	}
	if s.Footnote != "" && s.ForTyping {
		columns = max(columns, len(s.Header)+2)
	} else if s.Footnote != "" {
		lines += 2
	}
	return address(columns-1, lines)
}

// view keeps the header and the first columns in sight.
func view(p *part, s Sheet, selected bool) {
	pane, split, first := "bottomLeft", "", address(s.Frozen, 2)
	if s.Frozen > 0 {
		pane, split = "bottomRight", fmt.Sprintf(` xSplit="%d"`, s.Frozen)
	}
	p.putf(`<sheetViews><sheetView tabSelected="%d" workbookViewId="0">`, bit(selected))
	p.putf(`<pane%s ySplit="1" topLeftCell="%s" activePane="%s" state="frozen"/>`, split, first, pane)
	p.putf(`<selection pane="%s" activeCell="%s" sqref="%[2]s"/></sheetView></sheetViews>`, pane, first)
}

func (b *book) columns(p *part, s Sheet) {
	if len(s.Header) == 0 {
		return
	}
	style := 0
	if s.ForTyping {
		style = b.style(look{format: formatText})
	}
	p.putf(`<cols>`)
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
		p.putf(`<col min="%d" max="%[1]d" width="%d" style="%d" customWidth="1"/>`, x+1, min(width, widest)+margin, style)
	}
	p.putf(`</cols>`)
}

func (b *book) cells(p *part, s Sheet) {
	footnote := func(at string) { b.cell(p, at, Text(s.Footnote), look{format: formatText, guarded: true, aside: true}) }
	p.putf(`<sheetData><row r="1">`)
	for x, header := range s.Header {
		b.cell(p, address(x, 1), Text(header), look{format: formatText, guarded: true, header: true})
	}
	if s.Footnote != "" && s.ForTyping {
		footnote(address(len(s.Header)+1, 1))
	}
	for y, row := range s.Rows {
		p.putf(`</row><row r="%d">`, y+2)
		for x, cell := range row {
			b.cell(p, address(x, y+2), cell, cell.look())
		}
		// Some programs go by the cell's own format, and not by its column's.
		for x := len(row); s.ForTyping && x < len(s.Header); x++ {
			b.cell(p, address(x, y+2), Text(""), look{format: formatText})
		}
	}
	if s.Footnote != "" && !s.ForTyping {
		p.putf(`</row><row r="%d">`, len(s.Rows)+3)
		footnote(address(0, len(s.Rows)+3))
	}
	p.putf(`</row></sheetData>`)
}

func (b *book) cell(p *part, at string, c Cell, l look) {
	switch {
	case c == Cell{}:
	case c.kind == number, c.kind == percent:
		p.putf(`<c r="%s" s="%d"><v>%s</v></c>`, at, b.style(l), c.value())
	case c.text == "":
		p.putf(`<c r="%s" s="%d"/>`, at, b.style(l))
	default:
		n, known := b.numbers[c.text]
		if !known {
			n, b.strings = len(b.strings), append(b.strings, c.text)
			b.numbers[c.text] = n
		}
		p.putf(`<c r="%s" s="%d" t="s"><v>%d</v></c>`, at, b.style(l), n)
	}
}

func address(column, line int) string { return input.ColumnLetter(column) + strconv.Itoa(line) }
