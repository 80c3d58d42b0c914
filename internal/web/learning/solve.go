package learning

import (
	"fmt"
	"html/template"
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

const examplePattern = "abaabcac"

type solveView struct {
	Pattern            string // as typed
	Convention, Method pages.Choice
	Books              []bookView // for a first visit

	Stated         template.HTML // the convention
	Indices, Chars document.GridRow
	Rows           []solvedRow
	Selected       string // a cell's ID
	Period, Steps  template.HTML
}

type solvedRow struct {
	Label string
	Main  bool
	Cells []solvedCell
}

type solvedCell struct {
	explain.Highlight
	ID, Name string
	Value    int
	Why      template.HTML
}

func solvePage(r *pages.Request) pages.Reply {
	v := solveView{Pattern: r.ValueOr("pattern", examplePattern), Books: books(r)}
	p := solver.New(r.Pattern(v.Pattern))
	var c solver.Convention
	var method solver.Method
	c, v.Convention = r.Convention()
	method, v.Method = pages.Pick(r, "method", "web.method.", solver.Methods(), solver.Definition)
	if !r.OK() {
		return r.Show("solve", v)
	}
	e, head := explain.New(r.Wording), explain.Head(r.Wording, p, c, p.Len())
	v.Stated, v.Indices, v.Chars = stated(r, c), head[0], head[1]
	add := func(id, label string, main bool, values []int, highlight func(j int) explain.Highlight) {
		row := solvedRow{Label: label, Main: main}
		for j, value := range values {
			h := highlight(j)
			row.Cells = append(row.Cells, solvedCell{h, fmt.Sprint(id, "-", c.Index(j)), r.String("web.cell", label, c.Index(j)), value, pages.Inline(h.Reason)})
		}
		v.Rows = append(v.Rows, row)
	}
	for _, t := range solver.Tables() {
		label := "solve." + string(t) // by name: pm and f are not every book's symbols
		if t.Points() {
			label = "row." + string(t)
		}
		add(string(t), r.String(label), t.Points(), p.Table(t, c), func(j int) explain.Highlight { return e.Highlight(p, c, t, j) })
	}
	for _, t := range []solver.Table{solver.Next, solver.Nextval} {
		add("shift-"+string(t), r.String("web.shift", string(t)), false, p.Shifts(t), func(j int) explain.Highlight { return e.HighlightShift(p, c, t, j) })
	}
	v.Period = pages.Inline(e.Period(p))
	v.Selected = selected(v.Rows, r.Form.Get("cell"))
	v.Steps = pages.Fragment(e.Steps(explain.Solution{Method: method}.Working(p, c))...)
	return r.Show("solve", v)
}

// selected returns the wanted cell if there is one, or else the cell of the
// first row that has most to show.
func selected(rows []solvedRow, wanted string) string {
	for _, row := range rows {
		if slices.ContainsFunc(row.Cells, func(c solvedCell) bool { return c.ID == wanted }) {
			return wanted
		}
	}
	return slices.MaxFunc(rows[0].Cells, func(a, b solvedCell) int { return a.Length - b.Length }).ID
}

func stated(r *pages.Request, c solver.Convention) template.HTML {
	return r.HTML("web.stated", explain.Convention(c), r.Text("convention."+string(c)+".books").With(document.Muted))
}
