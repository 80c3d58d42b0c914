package pages

import (
	"html/template"
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/marking"
)

// Diagnosis names each table's slip before it goes through the cells, which on
// a phone would push the slip out of sight.
func Diagnosis(blocks []document.Block) template.HTML {
	var ordered []document.Block
	opening := -1 // where the latest table's summary and grid end
	for _, b := range blocks {
		p, _ := b.(document.Paragraph)
		_, grid := b.(document.Grid)
		if p.Tone == document.Callout && opening >= 0 {
			ordered, opening = slices.Insert(ordered, opening, b), -1
			continue
		}
		if p.Tone == document.Lead || grid && opening == len(ordered) {
			opening = len(ordered) + 1
		}
		ordered = append(ordered, b)
	}
	return Fragment(ordered...)
}

// BesideGrid is the diagnosis of an answer whose own grid shows the wrong cells.
func (w Words) BesideGrid(marked marking.Marked) template.HTML {
	return Diagnosis(slices.DeleteFunc(feedback.New(w.Wording).Question(marked), func(b document.Block) bool {
		grid, _ := b.(document.Grid)
		return slices.ContainsFunc(grid.Rows, func(row document.GridRow) bool { return row.Label == w.String("verdict.given") })
	}))
}
