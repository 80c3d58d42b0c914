package learning

import (
	"html/template"
	"net/url"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

// A player shows one film, or two in step.
type player struct {
	Stated template.HTML // the convention
	Lanes  []lane
	Reel   reel
	// Switch leads from an ordinary page to the lecture, or back, with the same fields.
	Switch string
}

// A lane is what stays of a film from frame to frame.
type lane struct {
	Name string
	explain.Film
}

// A reel is all that the script knows.
type reel struct {
	Lanes [][]frame `json:"lanes"`
	Steps [][]int   `json:"steps"` // each has a frame's number for each lane
}

// A frame is an [explain.Frame] for the script.
type frame struct {
	Start    int           `json:"start"`
	Column   int           `json:"column"`
	Marks    string        `json:"marks"` // a letter for each character
	State    template.HTML `json:"state"`
	Tally    template.HTML `json:"tally"`
	Caption  template.HTML `json:"caption"`
	Question template.HTML `json:"question"`
	Filled   int           `json:"filled"`
	Cells    [][3]int      `json:"cells"` // table, row, column
	Lines    []int         `json:"lines"`
}

func newPlayer(stated template.HTML, lanes ...lane) *player {
	p := &player{Stated: stated, Lanes: lanes}
	var films []explain.Film
	for _, l := range lanes {
		films, p.Reel.Lanes = append(films, l.Film), append(p.Reel.Lanes, framesOf(l.Frames))
	}
	p.Reel.Steps = explain.InStep(films...)
	return p
}

func framesOf(frames []explain.Frame) []frame {
	letters := [...]byte{document.Unmarked: 'u', document.Equal: 'e', document.Differs: 'd', document.Known: 'k', document.Idle: 'u'}
	converted := make([]frame, len(frames))
	for i, f := range frames {
		marks := make([]byte, len(f.Marks))
		for j, mark := range f.Marks {
			marks[j] = letters[mark]
		}
		cells := make([][3]int, len(f.InUse))
		for k, place := range f.InUse {
			cells[k] = [3]int{place.Table, place.Row, place.Column}
		}
		converted[i] = frame{
			Start: f.Start, Column: f.Column, Marks: string(marks), Filled: f.Filled, Cells: cells, Lines: f.Lines,
			State: pages.Inline(f.State), Tally: pages.Inline(f.Tally), Caption: pages.Inline(f.Caption), Question: pages.Inline(f.Question),
		}
	}
	return converted
}

// Filling reports whether a row of a table is filled on the way.
func (lane) Filling(row document.GridRow) bool { return row.Role == document.Answers }

// carried returns the fields that every page with a player has, for a link to another.
func carried(r *pages.Request, pattern string, c solver.Convention) url.Values {
	fields := url.Values{"pattern": {pattern}, "convention": {string(c)}}
	if r.Checked("literal") {
		fields.Set("literal", "on")
	}
	return fields
}
