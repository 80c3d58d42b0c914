package learning

import (
	"html/template"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/web/pages"
)

// A player shows frames of a pattern that slides under a string.
type player struct {
	Indices, Fixed, Sliding document.GridRow
	Upper, Lower            string            // the names of the pointers
	Table                   *document.GridRow // that is filled on the way
	Listing                 []string
	Frames                  []frame
}

// A frame is an [explain.Frame] for the script.
type frame struct {
	Start   int           `json:"start"`
	Column  int           `json:"column"`
	Marks   string        `json:"marks"` // a letter for each character
	State   template.HTML `json:"state"`
	Caption template.HTML `json:"caption"`
	Filled  int           `json:"filled"`
	Cell    int           `json:"cell"`
	Line    int           `json:"line"`
}

func framesOf(frames []explain.Frame) []frame {
	letters := [...]byte{document.Unmarked: 'u', document.Equal: 'e', document.Differs: 'd', document.Known: 'k', document.Idle: 'u'}
	converted := make([]frame, len(frames))
	for i, f := range frames {
		marks := make([]byte, len(f.Marks))
		for j, mark := range f.Marks {
			marks[j] = letters[mark]
		}
		converted[i] = frame{f.Start, f.Column, string(marks), pages.Inline(f.State), pages.Inline(f.Caption), f.Filled, f.Cell, f.Line}
	}
	return converted
}
