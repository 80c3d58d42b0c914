package web

import (
	"html/template"

	"kmpdrill/internal/explain"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/solver"
)

const exampleText = "acabaabaabcacaabc"

type matchView struct {
	Pattern, Text         string // as typed
	Convention, Algorithm choice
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

func matchPage(r *request) reply {
	v := matchView{Pattern: r.valueOr("pattern", examplePattern), Text: r.valueOr("text", exampleText), All: r.checked("all")}
	of := explain.Search{Pattern: solver.New(r.pattern(v.Pattern)), Text: []rune(r.understood(v.Text))}
	var algorithm solver.Algorithm
	of.Convention, v.Convention = r.convention()
	algorithm, v.Algorithm = pick(r, "algorithm", "web.algorithm.", solver.Algorithms(), solver.KMP)
	switch n := len(of.Text); {
	case !r.ok():
	case n == 0:
		r.failed(problem.New("text.empty"))
	case n > limit.TextOnPaper:
		r.failed(problem.New("web.bound.text", n, limit.TextOnPaper))
	case n < of.Pattern.Len():
		r.failed(problem.New("text.shorter", of.Pattern.Len(), n))
	default:
		r.failed(v.search(r, of, algorithm))
	}
	return r.show("match", v)
}

func (v *matchView) search(r *request, of explain.Search, chosen solver.Algorithm) error {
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
	if v.Stated = r.stated(of.Convention); chosen.Table() == "" {
		v.Stated = r.HTML("web.stated.base", explain.Algorithm(chosen), of.Convention.Index(0))
	}
	v.Player = &player{Indices: text[0], Fixed: text[1], Sliding: pattern[1], Upper: "i", Lower: "j", Frames: framesOf(e.MatchFrames(of, played))}
	v.Passes = fragment(e.Match(of, played)...)
	return nil
}
