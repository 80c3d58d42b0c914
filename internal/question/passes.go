package question

import (
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// passesKind asks at how many alignments a search compares.
var passesKind = &Kind{
	Name: "passes", Takes: []string{"text", "algorithm", "choice"}, Table: solver.Next, NoIndex: true,
	complete: completeSearch, whole: hasText, steps: searchSteps, telling: inSearching,
	blanks: func(q Posed) []Blank { return number("passes", len(q.search().Passes), 1) },
	prompt: func(q Posed) wording.Message { return wording.M("ask.passes", q.setting(), q.ending()) },
	slips: func(q Posed, _ Blank) []Slipped {
		return q.slippedSearches(func(m solver.Match) []Slipped {
			n := len(m.Passes)
			counts := []Slipped{by("", n), by(solver.OmitsLastPass, n-1), by(solver.OtherCount, m.Comparisons)}
			if count, ok := m.Miscount(solver.CountsRestart, q.P); ok {
				counts = append(counts, by(solver.CountsRestart, n+count-m.Comparisons))
			}
			return counts
		})
	},
}
