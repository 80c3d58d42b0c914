package question

import (
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/solver"
)

// A Slipped is what a learner with a slip puts in a blank.
type Slipped struct {
	Slip   solver.Slip
	Values []int
}

// Slips returns the wrong answers that slips lead to, the commonest first.
func (q Posed) Slips(b Blank) []Slipped {
	var all []Slipped
	if q.kind.slips != nil {
		all = q.kind.slips(q, b)
	} else if b.Table != "" {
		all = q.tableSlips(b.Table)
	}
	return slices.DeleteFunc(all, func(s Slipped) bool { return slices.Equal(s.Values, b.Values) })
}

func (q Posed) tableSlips(t solver.Table) []Slipped {
	var all []Slipped
	for _, slip := range solver.TableSlips() {
		if forms := q.P.Slipped(slip, t, q.Convention); forms != nil {
			all = append(all, Slipped{slip, forms[0]})
		}
	}
	return all
}

// Shows reports whether a learner with the slip would get the question wrong.
// It leaves whole tables, and slips that have no bearing on the question, to
// [solver.Pattern.Exposes].
func (q Posed) Shows(slip solver.Slip) bool {
	if q.kind.slips == nil {
		return true
	}
	bears := false
	for _, b := range q.Blanks() {
		for _, s := range q.kind.slips(q, b) {
			if s.Slip == slip && !slices.Equal(s.Values, b.Values) {
				return true
			}
			bears = bears || s.Slip == slip
		}
	}
	return !bears
}

// Why tells a learner why what they put in a blank is wrong.
func (q Posed) Why(e *explain.Explainer, b Blank, given []int) []document.Block {
	if q.kind.why != nil {
		return q.kind.why(q, e, b, given)
	}
	return q.Steps(e)
}
