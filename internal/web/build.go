package web

import (
	"html/template"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/solver"
)

type buildView struct {
	Pattern    string // as typed
	Convention choice

	Stated template.HTML
	Player *player
}

// buildPage plays the loop that builds next.
func buildPage(r *request) reply {
	v := buildView{Pattern: r.valueOr("pattern", examplePattern)}
	p := solver.New(r.pattern(v.Pattern))
	var c solver.Convention
	if c, v.Convention = r.convention(); !r.ok() {
		return r.show("build", v)
	}
	frames, listing := explain.New(r.Wording).BuildFrames(p, c)
	head := explain.Head(r.Wording, p, c, p.Len())
	v.Stated, v.Player = r.stated(c), &player{
		Indices: head[0], Fixed: head[1], Sliding: document.GridRow{Label: r.String("web.build.sliding"), Cells: head[1].Cells},
		Upper: "j", Lower: "k", Table: new(explain.TableRow(r.Wording, solver.Next, document.Answers, p.Table(solver.Next, c))),
		Listing: listing.Lines, Frames: framesOf(frames),
	}
	return r.show("build", v)
}
