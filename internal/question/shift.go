package question

import (
	"slices"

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
	blanks:   func(q Posed) []Blank { return number("shift", q.P.Shifts(q.table())[q.failing()], 0) },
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

// longestShiftKind asks for the furthest that the pattern can slide.
var longestShiftKind = &Kind{
	Name: "longest-shift", Takes: []string{"algorithm", "choice"}, Table: solver.Next, OnlyKMP: true, NoIndex: true,
	complete: func(q *Posed, _ *Draw) bool {
		q.Algorithm = q.algorithm()
		return !q.random() || slices.Max(q.P.Shifts(solver.Next)) != slices.Max(q.P.Shifts(solver.Nextval))
	},
	blanks: func(q Posed) []Blank { return number("longest-shift", slices.Max(q.P.Shifts(q.table())), 0) },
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

// failing returns the position in the pattern of the mismatch.
func (q Posed) failing() int {
	if q.At != nil {
		return q.at()
	}
	at, _ := q.mismatch()
	return at.J
}

// slippedShifts returns what pick makes of the shifts that each slip leads to.
func (q Posed) slippedShifts(pick func([]int) int) []Slipped {
	t, other := q.table(), solver.Next
	if t == solver.Next {
		other = solver.Nextval
	}
	tables := []Slipped{by("", q.P.Table(t, q.Convention)...), by(solver.OtherTable, q.P.Table(other, q.Convention)...)}
	for _, s := range q.tableSlips(t) {
		if s.Slip.FindsBorders() || s.Slip.Refines() {
			tables = append(tables, s)
		}
	}
	var all []Slipped
	for _, table := range tables {
		shifts := make([]int, len(table.Values))
		for j, value := range table.Values {
			shifts[j] = j - q.Convention.Raw(t, value)
		}
		shift := pick(shifts)
		for _, s := range []Slipped{by("", shift), by(solver.ValueForShift, pick(table.Values)), by(solver.OffByOne, shift-1), by(solver.OffByOne, shift+1)} {
			if table.Slip != "" {
				s.Slip, s.Also = table.Slip, s.Slip
			}
			all = append(all, s)
		}
	}
	return commonestFirst(all)
}
