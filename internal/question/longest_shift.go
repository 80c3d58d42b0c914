package question

import (
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// longestShiftKind asks for the furthest that the pattern can slide.
var longestShiftKind = &Kind{
	Name: "longest-shift", Takes: []string{"algorithm", "choice"}, Table: solver.Next, OnlyKMP: true, NoIndex: true,
	complete: func(q *Posed, _ *Draw) bool {
		q.Algorithm = q.algorithm()
		return !q.random() || slices.Max(q.P.Shifts(solver.Next)) != slices.Max(q.P.Shifts(solver.Nextval))
	},
	blanks: func(q Posed) []Blank { return q.shiftBlank("longest-shift", slices.Max(q.P.Shifts(q.table()))) },
	prompt: func(q Posed) wording.Message {
		return wording.M("ask.longest-shift", q.Pattern, explain.Algorithm(q.algorithm()))
	},
	steps: func(q Posed, e *explain.Explainer) []document.Block {
		return e.LongestShift(q.P, q.Convention, q.table())
	},
	slips: func(q Posed, _ Blank) []Slipped {
		return append(q.slippedShifts(slices.Max), by(solver.WholeWindow, q.P.Len()))
	},
}
