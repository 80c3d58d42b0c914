package text

import "kmpdrill/internal/document"

func (p *printer) alignment(a document.Alignment) {
	label, cell, note := 0, 3, 0
	for _, row := range a.Head {
		label = max(label, width(row.Label))
		for _, c := range row.Cells {
			cell = max(cell, width(c)+1)
		}
	}
	for _, t := range a.Tracks {
		label, note = max(label, width(t.Label)), max(note, int(measure.Width(t.Note)))
		for _, c := range t.Cells {
			cell = max(cell, width(c.Char)+2)
		}
	}
	room := p.Width - len(indent) - label - gutter
	beside := a.Columns()*cell+gutter+note <= room
	for i, band := range a.Bands(room / cell) {
		if i > 0 {
			p.end()
		}
		for _, row := range band.Head {
			p.label(row.Label, label)
			for column := range row.Cells {
				p.gridCell(row, column, cell-1)
				p.pad(1)
			}
			p.end()
		}
		for _, t := range band.Tracks {
			p.label(t.Label, label)
			p.pad(t.Start * cell)
			for _, c := range t.Cells {
				p.marked(c, cell)
			}
			if beside {
				p.pad((band.Columns()-t.Start-len(t.Cells))*cell + gutter)
				p.text(t.Note)
			}
			p.end()
			if !beside && len(t.Note) > 0 {
				for _, line := range measure.Wrap(t.Note, float64(room-1)) {
					p.label("", label)
					p.pad(1)
					p.text(line.With(document.Muted))
					p.end()
				}
			}
		}
	}
	p.key(a.Key)
}

// marked writes a cell so that its mark shows without colour.
func (p *printer) marked(c document.Cell, room int) {
	s, code := " "+c.Char+" ", ""
	switch c.Mark {
	case document.Equal:
		code = "32"
	case document.Differs:
		s, code = "["+c.Char+"]", "1;31"
	case document.Known:
		s, code = "("+c.Char+")", "36"
	case document.Idle:
		s, code = " . ", "2"
	}
	p.pad(room - width(s))
	p.coloured(s, code)
}

func (p *printer) key(entries []document.KeyEntry) {
	used := 0
	for _, entry := range entries {
		needs := len(indent) + 4 + width(entry.Text)
		if used > 0 && used+needs > p.Width {
			p.end()
			used = 0
		}
		p.put(indent, 0)
		p.marked(document.Cell{Char: "x", Mark: entry.Mark}, 3)
		p.put(" "+entry.Text, document.Muted)
		used += needs
	}
	if used > 0 {
		p.end()
	}
}
