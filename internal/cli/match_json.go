package cli

import "kmpdrill/solver"

type matchResult struct {
	Algorithm   solver.Algorithm  `json:"algorithm"`
	Convention  solver.Convention `json:"convention"`
	Positions   []int             `json:"positions"`
	Comparisons int               `json:"comparisons"`
	Passes      []passResult      `json:"passes"`
}

type passResult struct {
	Start       int    `json:"start"`
	Comparisons int    `json:"comparisons"`
	Mismatch    *state `json:"mismatch,omitempty"`
	Resume      *state `json:"resume,omitempty"`
	Shift       int    `json:"shift,omitempty"`
}

type state struct {
	I int `json:"i"`
	J int `json:"j"`
}

// printMatches writes a line for each algorithm.
func printMatches(c solver.Convention, matches []solver.Match) error {
	in := func(s solver.State) *state { return &state{c.Index(s.I), c.Index(s.J)} }
	for _, m := range matches {
		result := matchResult{m.Algorithm, c, make([]int, len(m.Positions)), m.Comparisons, make([]passResult, len(m.Passes))}
		for k, position := range m.Positions {
			result.Positions[k] = c.Index(position)
		}
		for k, pass := range m.Passes {
			result.Passes[k] = passResult{Start: c.Index(pass.Start), Comparisons: pass.Comparisons(), Shift: pass.Shift}
			if pass.Outcome == solver.Mismatched {
				result.Passes[k].Mismatch = in(pass.End())
			}
			if pass.Shift > 0 {
				result.Passes[k].Resume = in(pass.Resumes())
			}
		}
		if err := printJSON(result); err != nil {
			return err
		}
	}
	return nil
}
