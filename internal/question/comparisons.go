package question

import (
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// comparisonsKind asks how many characters a search compares.
var comparisonsKind = &Kind{
	Name: "comparisons", Takes: []string{"text", "algorithm", "choice"}, Table: solver.Next, NoIndex: true,
	complete: completeSearch, whole: hasText, steps: searchSteps, telling: inSearching,
	blanks: func(q Posed) []Blank { return number("comparisons", q.search().Comparisons, 1) },
	prompt: func(q Posed) wording.Message {
		if q.algorithm() == solver.Automaton {
			return wording.M("ask.comparisons.automaton", q.setting(), q.ending())
		}
		return wording.M("ask.comparisons", q.setting(), q.ending())
	},
	slips: func(q Posed, _ Blank) []Slipped {
		return q.slippedSearches(func(m solver.Match) []Slipped {
			counts := []Slipped{by("", m.Comparisons)}
			for _, slip := range solver.MatchSlips() {
				if count, ok := m.Miscount(slip, q.P); ok {
					counts = append(counts, by(slip, count))
				}
			}
			return counts
		})
	},
}
