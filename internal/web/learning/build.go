package learning

import (
	"html/template"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

type buildView struct {
	Pattern    string // as typed
	Convention pages.Choice

	Stated template.HTML
	Player *player
}

// buildPage plays the loop that builds next.
func buildPage(r *pages.Request) pages.Reply {
	v := buildView{Pattern: r.ValueOr("pattern", examplePattern)}
	p := solver.New(r.Pattern(v.Pattern))
	var c solver.Convention
	if c, v.Convention = r.Convention(); !r.OK() {
		return r.Show("build", v)
	}
	frames, listing := explain.New(r.Wording).BuildFrames(p, c)
	head := explain.Head(r.Wording, p, c, p.Len())
	v.Stated, v.Player = stated(r, c), &player{
		Indices: head[0], Fixed: head[1], Sliding: document.GridRow{Label: r.String("web.build.sliding"), Cells: head[1].Cells},
		Upper: "j", Lower: "k", Table: new(explain.TableRow(r.Wording, solver.Next, document.Answers, p.Table(solver.Next, c))),
		Listing: listing.Lines, Frames: framesOf(frames),
	}
	return r.Show("build", v)
}
