package learning

import (
	"kmpdrill/internal/explain"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

type buildView struct {
	Pattern    string // as typed
	Convention pages.Choice

	Player *player
}

// buildPage plays the loop that builds next.
func buildPage(r *pages.Request) pages.Reply {
	v := buildView{Pattern: r.ValueOr("pattern", examplePattern)}
	p := solver.New(r.Pattern(v.Pattern))
	var c solver.Convention
	if c, v.Convention = r.Convention(); r.OK() {
		fields := carried(r, v.Pattern, c)
		fields.Set("show", string(showNext))
		v.Player = buildPlayer(r, p, c, solver.Next)
		v.Player.Switch = r.Link("lecture", fields)
	}
	return r.Show("build", v)
}

func buildPlayer(r *pages.Request, p *solver.Pattern, c solver.Convention, t solver.Table) *player {
	return newPlayer(stated(r, c), lane{r.String("web.show." + string(t)), explain.New(r.Wording).BuildFilm(p, c, t)})
}
