package text

import (
	"slices"
	"strings"

	"kmpdrill/internal/document"
)

const gutter = 2

func (p *printer) grid(g document.Grid) {
	label, cell := 0, 2
	marks := slices.ContainsFunc(g.Rows, func(row document.GridRow) bool { return len(row.Wrong) > 0 })
	plain := make([]bool, len(g.Rows)) // rows whose cells go out as they are
	for i, row := range g.Rows {
		label, plain[i] = max(label, width(row.Label)), !marks && !p.Colour && row.Role != document.Blanks
		for _, c := range row.Cells {
			if printableASCII(c) {
				cell = max(cell, len(c))
			} else {
				cell, plain[i] = max(cell, width(c)), false
			}
		}
	}
	cell++
	if marks {
		cell++ // room for the brackets
	}
	columns := g.Columns()
	band := document.BandWidth(columns, (p.Width-len(indent)-label-gutter)/cell)
	for from := 0; from < columns; from += band {
		if from > 0 {
			p.end()
		}
		to := min(from+band, columns)
		for i, row := range g.Rows {
			if i > 0 && g.Rows[i-1].Heads() && !row.Heads() {
				p.put(indent+strings.Repeat("-", label+1)+"+"+strings.Repeat("-", cell*(to-from)), document.Muted)
				p.end()
			}
			p.label(row.Label, label)
			for column := from; column < to; column++ {
				switch {
				case plain[i] && column < len(row.Cells): // millions of cells may come this way
					p.pad(cell - len(row.Cells[column]))
					p.line = append(p.line, row.Cells[column]...)
				case row.IsWrong(column):
					p.marked(document.Cell{Char: row.Cell(column), Mark: document.Differs}, cell)
				case marks:
					p.gridCell(row, column, cell-1)
					p.pad(1)
				default:
					p.gridCell(row, column, cell)
				}
			}
			p.end()
		}
	}
}

func (p *printer) label(label string, room int) {
	p.put(indent, 0)
	p.put(label, 0)
	p.pad(room - width(label) + 1)
	p.put("|", document.Muted)
}

func (p *printer) gridCell(row document.GridRow, column, room int) {
	cell := row.Cell(column)
	var style document.Style
	switch row.Role {
	case document.Indices:
		style = document.Muted
	case document.Answers:
		style = document.Result
	case document.Blanks:
		cell = "_"
	}
	p.pad(room - width(cell))
	p.put(cell, style)
}

func (p *printer) table(t document.Table) {
	gutters := gutter * (len(t.Header) - 1)
	widths := measure.Columns(t, float64(p.Width-len(indent)-gutters))
	header, total := make([]document.Text, len(widths)), gutters
	for i := range widths {
		widths[i] = float64(max(1, int(widths[i])))
		header[i] = t.Header[i].With(document.Bold)
		total += int(widths[i])
	}
	p.row(header, widths)
	p.put(indent+strings.Repeat("-", total), document.Muted)
	p.end()
	for _, row := range t.Rows {
		p.row(row.Cells, widths)
	}
}

func (p *printer) row(cells []document.Text, widths []float64) {
	lines, height := make([][]document.Text, len(cells)), 0
	for i, cell := range cells {
		lines[i] = measure.Wrap(cell, widths[i])
		height = max(height, len(lines[i]))
	}
	for n := range height {
		p.put(indent, 0)
		for i := range cells {
			var line document.Text
			if n < len(lines[i]) {
				line = lines[i][n]
			}
			p.text(line)
			p.pad(int(widths[i]-measure.Width(line)) + gutter)
		}
		p.end()
	}
}
