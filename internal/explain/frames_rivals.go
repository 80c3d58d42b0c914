package explain

import (
	"cmp"
	"maps"
	"slices"

	"kmpdrill/solver"
)

// progress says how far a search has got: to which alignment, and how far within it.
type progress struct{ start, within int }

func (p progress) compare(q progress) int {
	return cmp.Or(cmp.Compare(p.start, q.start), cmp.Compare(p.within, q.within))
}

// InStep plays films together, and returns each film's frame for each step. A
// search that has slid further waits for the others, so that what it saves is
// seen where it is saved.
func InStep(films ...Film) [][]int {
	at := make([]int, len(films))
	for steps := [][]int{slices.Clone(at)}; ; steps = append(steps, slices.Clone(at)) {
		coming := map[int]progress{}
		for k, film := range films {
			if at[k]+1 < len(film.Frames) {
				coming[k] = film.Frames[at[k]+1].progress
			}
		}
		if len(coming) == 0 {
			return steps
		}
		least := slices.MinFunc(slices.Collect(maps.Values(coming)), progress.compare)
		for k, p := range coming {
			if p == least {
				at[k]++
			}
		}
	}
}

// MatchFilms has a film for each search of a text that the pattern fits in. Of
// two, the better ends by saying what it has saved.
func (e *Explainer) MatchFilms(of Search, matches ...solver.Match) []Film {
	var films []Film
	for _, m := range matches {
		films = append(films, e.search(of).film(m))
	}
	if len(matches) != 2 {
		return films
	}
	better, saved := films[1], matches[0].Comparisons-matches[1].Comparisons
	if saved < 0 {
		better, saved = films[0], -saved
	}
	verdict := e.Text("web.frame.fewer", saved)
	if saved == 0 {
		verdict = e.Text("web.frame.level")
	}
	end := &better.Frames[len(better.Frames)-1]
	end.Caption = e.Sentences(end.Caption, verdict)
	return films
}
