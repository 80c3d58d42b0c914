package web

import (
	"cmp"
	"html/template"
	"math"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/question"
	"kmpdrill/internal/web/pages"
)

// A projectorView is for the whole room to see, and so has no names.
type projectorView struct {
	Title, Path, Link string
	LocalOnly         bool
	Standing          string
	Slips             []pages.SlipBar
	Cells             []pages.SlipBar
}

// QR is drawn only when a page shows it, and so not for the live part.
func (v projectorView) QR(label string) template.HTML { return qrCode(v.Link, label) }

func projectorPage(r *request, sheet desk.Sheet) reply {
	g, err := r.desk.Grades(sheet.Code)
	if err != nil {
		return r.trouble(err)
	}
	v := projectorView{Title: sheet.Title, Path: sheetPath(sheet.Code), Standing: r.String("web.projector.graded", len(g.Students))}
	if a, err := r.desk.Assignment(sheet.Code); err == nil {
		seats, _ := r.desk.Seats(sheet.Code) // the class's size is only for show
		v.Link, v.LocalOnly = r.base()+a.Path(), LocalOnly(r.base())
		v.Standing = r.String("web.desk.standing", len(g.Students), max(len(seats), len(g.Class)))
	}
	const most = 5
	slips := g.Slips()
	for _, s := range slips[:min(len(slips), most)] {
		v.Slips = append(v.Slips, pages.SlipBar{Name: r.Slip(s.Slip), Figure: r.String("web.projector.students", s.Students), Count: s.Students, Most: len(g.Students)})
	}
	cells := g.HardestCells()
	for _, c := range cells[:min(len(cells), most)] {
		share := int(math.Round(100 * float64(c.Wrong) / float64(c.Answered)))
		v.Cells = append(v.Cells, pages.SlipBar{Name: r.cellName(c), Figure: r.String("web.projector.wrong", share), Count: c.Wrong, Most: c.Answered})
	}
	return r.show("projector", v)
}

// cellName is as "question 2: nextval, column 7 (abaabcac)". It has the pattern if all had the same.
func (r *request) cellName(c marking.CellCount) string {
	q := question.Pose(c.Question)
	blank := q.Blanks()[c.Blank]
	name := r.String("web.question", q.Number)
	if blank.Shape == question.Cells {
		column := q.Head(r.Wording)[0].Cell(c.Position)
		if name += " · "; blank.Table != "" {
			name += r.String("cell", r.Say(blank.Title()), column)
		} else {
			name += r.String("web.cell", r.Say(blank.Title()), column)
		}
	}
	if q.RunsCode() {
		return name + " · " + r.Say(blank.Title()).String()
	}
	if c.SamePattern {
		name += " · " + cmp.Or(document.Chars(q.Pattern).String(), q.Caption(r.Wording))
	}
	return name
}
