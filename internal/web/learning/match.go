package learning

import (
	"html/template"

	"kmpdrill/internal/explain"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

const exampleText = "acabaabaabcacaabc"

// mostComparisons bounds a match that is played.
const mostComparisons = 2_000

type matchView struct {
	Pattern, Text         string // as typed
	Convention, Algorithm pages.Choice
	All                   bool

	Stated template.HTML
	Player *player
	Passes template.HTML
	Counts []algorithmCount
}

// An algorithmCount is how one algorithm does on the same search.
type algorithmCount struct {
	Name                      string
	Passes, Comparisons, Most int
	Chosen                    bool
}

func matchPage(r *pages.Request) pages.Reply {
	v := matchView{Pattern: r.ValueOr("pattern", examplePattern), Text: r.ValueOr("text", exampleText), All: r.Checked("all")}
	of := explain.Search{Pattern: solver.New(r.Pattern(v.Pattern)), Text: []rune(r.Understood(v.Text))}
	var algorithm solver.Algorithm
	of.Convention, v.Convention = r.Convention()
	algorithm, v.Algorithm = pages.Pick(r, "algorithm", "web.algorithm.", solver.Algorithms(), solver.KMP)
	switch n := len(of.Text); {
	case !r.OK():
	case n == 0:
		r.Failed(problem.New("text.empty"))
	case n > limit.TextOnPaper:
		r.Failed(problem.New("web.bound.text", n, limit.TextOnPaper))
	case n < of.Pattern.Len():
		r.Failed(problem.New("text.shorter", of.Pattern.Len(), n))
	default:
		r.Failed(v.search(r, of, algorithm))
	}
	return r.Show("match", v)
}

func (v *matchView) search(r *pages.Request, of explain.Search, chosen solver.Algorithm) error {
	var played solver.Match
	most := 0
	for _, a := range solver.Algorithms() {
		m, err := of.Pattern.Match(string(of.Text), solver.Search{Algorithm: a, All: v.All})
		if err != nil {
			return err
		}
		if a == chosen {
			played = m
		}
		most = max(most, m.Comparisons)
		v.Counts = append(v.Counts, algorithmCount{Name: r.String("web.algorithm." + string(a)), Passes: len(m.Passes), Comparisons: m.Comparisons, Chosen: a == chosen})
	}
	for i := range v.Counts {
		v.Counts[i].Most = most
	}
	if played.Comparisons > mostComparisons {
		return problem.New("web.bound.comparisons", played.Comparisons, mostComparisons)
	}
	e := explain.New(r.Wording)
	text, pattern := explain.TextHead(r.Wording, of.Text, of.Convention), explain.Head(r.Wording, of.Pattern, of.Convention, 0)
	if v.Stated = stated(r, of.Convention); chosen.Table() == "" {
		v.Stated = r.HTML("web.stated.base", explain.Algorithm(chosen), of.Convention.Index(0))
	}
	v.Player = &player{Indices: text[0], Fixed: text[1], Sliding: pattern[1], Upper: "i", Lower: "j", Frames: framesOf(e.MatchFrames(of, played))}
	v.Passes = pages.Fragment(e.Match(of, played)...)
	return nil
}
