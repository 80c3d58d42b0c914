package explain

import (
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/solver"
)

// Drawable reports whether the strings are short enough for diagrams.
func (s Search) Drawable() bool {
	return s.Pattern.Len() <= limit.PatternOnPaper && len(s.Text) <= limit.TextOnPaper
}

// Report tells all of a search by one algorithm, or compares those by every one.
func (e *Explainer) Report(of Search, matches []solver.Match) []document.Block {
	const most = 2 * limit.TextOnPaper // more than Short keeps
	m, c := matches[0], of.Convention
	title, setting := e.Text("match.title.all"), []document.Text{
		e.Text("match.strings", problem.Short(string(of.Text[:min(len(of.Text), most)])), len(of.Text), problem.Short(of.Pattern.String()), of.Pattern.Len()),
		e.Text("check.base", c.Index(0)),
	}
	if len(matches) == 1 {
		title = e.Text("match.title", Algorithm(m.Algorithm))
	}
	if len(matches) > 1 || m.Algorithm.Table() != "" {
		setting[1] = e.Text("sheet.convention", Convention(c))
	}
	if m.From > 0 {
		setting[1] = e.Sentences(setting[1], e.Text("match.start", c.Index(m.From)))
	}
	blocks := []document.Block{document.Heading{Level: 1, Text: title}, document.Paragraph{Text: document.Join(setting, "\n")}}
	if len(matches) == 1 {
		if of.Drawable() {
			return append(blocks, e.Match(of, m)...)
		}
		return append(blocks, document.Paragraph{Text: e.Outcome(c, m)})
	}
	by := func(a solver.Algorithm) solver.Match {
		return matches[slices.IndexFunc(matches, func(m solver.Match) bool { return m.Algorithm == a })]
	}
	next, nextval := by(solver.KMP), by(solver.KMPNextval)
	blocks = append(blocks, document.Paragraph{Text: e.found(c, m)}, e.counts(matches))
	if !of.Drawable() || next.Comparisons == nextval.Comparisons {
		return append(blocks, e.saved(next, nextval))
	}
	return append(blocks, e.Saving(of, next, nextval)...)
}

// counts sets the results of several algorithms side by side.
func (e *Explainer) counts(matches []solver.Match) document.Table {
	table := document.Table{Header: []document.Text{e.Text("match.algorithm"), e.Text("match.pass-count"), e.Text("pass.count")}}
	for _, m := range matches {
		table.Rows = append(table.Rows, row(e.Say(Algorithm(m.Algorithm)), number(len(m.Passes)), number(m.Comparisons)))
	}
	return table
}
