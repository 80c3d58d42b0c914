package learning

import (
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

// A show is what a lecture plays: a search, or the building of the table of that name.
type show string

const (
	showMatch   show = "match"
	showNext         = show(solver.Next)
	showNextval      = show(solver.Nextval)
)

type lectureView struct {
	searchForm
	Show, Against pages.Choice

	Player *player
}

// lecturePage is the player of the build and match pages, for a projector.
func lecturePage(r *pages.Request) pages.Reply {
	v := lectureView{searchForm: readSearch(r)}
	var shown show
	var rival solver.Algorithm
	if !r.Form.Has("algorithm") && !r.Form.Has("against") {
		rival = solver.KMPNextval // the example is there to show what it saves
	}
	shown, v.Show = pages.Pick(r, "show", "web.show.", []show{showMatch, showNext, showNextval}, showMatch)
	rival, v.Against = pages.Pick(r, "against", "web.algorithm.", pages.OrUnset(solver.Algorithms()...), rival)
	switch {
	case shown != showMatch && r.OK():
		v.Player = buildPlayer(r, v.of.Pattern, v.of.Convention, solver.Table(shown))
		v.Player.Switch = r.Link("build", carried(r, v.Pattern, v.of.Convention))
	case shown == showMatch && v.readText(r):
		matches := []solver.Match{v.match(v.chosen)}
		if rival != "" && rival != v.chosen {
			matches = append(matches, v.match(rival))
		}
		if v.Player = v.play(r, matches...); v.Player != nil {
			v.Player.Switch = r.Link("match", v.fields(r))
		}
	}
	return r.Show("lecture", v)
}
