package question

import (
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// lookupKind asks for a table of Boyer-Moore or Sunday. A random pattern shows
// the slip that is typical of it.
func lookupKind(l solver.Lookup, typical solver.Slip) *Kind {
	name := string(l)
	return &Kind{
		Name: name, Takes: []string{"choice"}, Table: solver.Next, AnyBase: true, NoIndex: l == solver.SundayShift,
		complete: func(q *Posed, d *Draw) bool {
			return !q.random() || !d.picky() || !slices.Equal(q.P.SlippedLookup(typical, l, q.Convention), q.P.Lookup(l, q.Convention))
		},
		blanks: func(q Posed) []Blank {
			b := Blank{Name: name, Label: wording.M("row." + name), Values: q.P.Lookup(l, q.Convention), Ceiling: q.P.Len() + 1, Least: 1}
			if l == solver.BadCharacter {
				b.Least = q.Convention.Index(-1)
			}
			if l != solver.GoodSuffix {
				b.Characters = q.P.Letters()
			}
			return []Blank{b}
		},
		prompt: func(q Posed) wording.Message {
			var letters []string
			for _, letter := range q.P.Letters() {
				letters = append(letters, document.Char(letter))
			}
			return wording.M("ask."+name, q.Pattern, letters, q.Convention.Index(-1))
		},
		head: func(q Posed, w *wording.Wording) []document.GridRow {
			return explain.LookupHead(w, q.P, q.Convention, l)
		},
		working: func(q Posed, w *wording.Wording) []document.Block {
			if l == solver.GoodSuffix {
				return nil
			}
			return []document.Block{document.Grid{Rows: explain.Head(w, q.P, q.Convention, q.P.Len())}}
		},
		steps: func(q Posed, e *explain.Explainer) []document.Block { return e.Lookup(q.P, q.Convention, l) },
		slips: func(q Posed, _ Blank) []Slipped {
			var all []Slipped
			for _, slip := range solver.Slips() {
				if values := q.P.SlippedLookup(slip, l, q.Convention); values != nil {
					all = append(all, by(slip, values...))
				}
			}
			if l == solver.GoodSuffix {
				return all
			}
			// Each of the two tables by character may be taken for the other.
			other := solver.BadCharacter
			if l == other {
				other = solver.SundayShift
			}
			return append(all,
				Slipped{solver.FirstOccurrence, solver.ValueForShift, q.P.SlippedLookup(solver.FirstOccurrence, other, q.Convention)},
				by(solver.ValueForShift, q.P.Lookup(other, q.Convention)...))
		},
	}
}
