package question

import (
	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// shiftKind asks how far the pattern slides after a mismatch. It needs no text.
var shiftKind = &Kind{
	Name: "shift", Takes: []string{"text", "algorithm", "at", "i", "choice"}, Table: solver.Next, OnlyKMP: true, AnyBase: true,
	complete: func(q *Posed, d *Draw) bool { return completeMismatch(q, d, false) },
	whole:    func(q Question) bool { return q.Text != "" || q.At != nil && q.I == nil },
	check:    checkMismatch,
	blanks:   func(q Posed) []Blank { return q.shiftBlank("shift", q.P.Shifts(q.table())[q.failing()]) },
	prompt: func(q Posed) wording.Message {
		if q.Text != "" {
			return wording.M("ask.shift.text", q.mismatchSetting())
		}
		return wording.M("ask.shift", q.Pattern, explain.Algorithm(q.algorithm()), *q.At)
	},
	steps: func(q Posed, e *explain.Explainer) []document.Block {
		return e.Shift(q.P, q.Convention, q.table(), q.failing())
	},
	slips: func(q Posed, _ Blank) []Slipped {
		j := q.failing()
		return q.slippedShifts(func(values []int) int { return values[j] })
	},
}

// failing returns the position in the pattern of the mismatch.
func (q Posed) failing() int {
	if q.At != nil {
		return q.at()
	}
	at, _ := q.mismatch()
	return at.J
}
