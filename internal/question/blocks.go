package question

import (
	"cmp"
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// Prompt words the question.
func (q Posed) Prompt(w *wording.Wording) document.Text {
	prompt := q.kind.prompt(q)
	if len(q.Choices) > 0 {
		prompt.Key += ".choice"
	}
	return w.Say(prompt)
}

// Exhibits returns what follows the prompt as part of the question, or nil.
func (q Posed) Exhibits(w *wording.Wording) []document.Block {
	if kind, ok := q.kind.asker.(exhibitor); ok {
		return kind.exhibits(q, w)
	}
	return nil
}

// Given returns what stands between prompt and blanks where nobody can write,
// and reports whether room for working was left out.
func (q Posed) Given(w *wording.Wording) (given []document.Block, hadRoom bool) {
	given, hadRoom = document.Given(q.Working(w))
	return append(q.Exhibits(w), given...), hadRoom
}

// Working returns the room for working that the question gives, filled in.
func (q Posed) Working(w *wording.Wording) []document.Block {
	if kind, ok := q.kind.asker.(worked); ok && len(q.Choices) == 0 {
		return kind.working(q, w)
	}
	return nil
}

// Filled returns the blanks with their answers: rows in one grid, the rest on
// lines below it; or the options. [document.Unanswered] empties them.
func (q Posed) Filled(w *wording.Wording) []document.Block {
	if q.HasOptions() {
		return []document.Block{q.OptionsBlock(w)}
	}
	var rows []document.GridRow
	var lines []document.Block
	for _, b := range q.Blanks() {
		label := w.Say(b.Label).String()
		if b.Shape == Cells {
			rows = append(rows, document.GridRow{Label: label, Blank: b.Name, Role: document.Answers, Cells: document.Numbers(b.Values)})
			continue
		}
		line := document.Line{Label: w.String("blank.line", label), Blank: b.Name, Answer: q.Show(w, b, b.Values)}
		switch b.Shape {
		case Prefixes, List, Words:
			line.Rules = 1
		case Mark:
			const usual = 6
			line.Rules = cmp.Or(q.Lines, usual)
		}
		lines = append(lines, line)
	}
	if len(rows) == 0 {
		return lines
	}
	return append([]document.Block{document.Grid{Rows: append(q.Head(w), rows...)}}, lines...)
}

// Head returns the rows that head the grid of blanks.
func (q Posed) Head(w *wording.Wording) []document.GridRow {
	if kind, ok := q.kind.asker.(headed); ok {
		return kind.head(q, w)
	}
	return explain.Head(w, q.P, q.Convention, q.P.Len())
}

// Steps returns the worked solution.
func (q Posed) Steps(e *explain.Explainer) []document.Block {
	if !q.HasOptions() {
		return q.kind.steps(q, e)
	}
	b := q.Blanks()[0]
	answer := document.Paragraph{Text: e.Text("option.answer", q.Show(e.Wording, b, b.Values).With(document.Result))}
	if q.Verbal() {
		return append([]document.Block{answer}, q.verbalSteps(e)...)
	}
	return slices.Concat([]document.Block{answer}, q.kind.steps(q, e), q.optionSteps(e.Wording))
}

// StateConvention words as much of the convention as bears on the question.
func (q Posed) StateConvention(w *wording.Wording) document.Text {
	if kind, ok := q.kind.asker.(dependent); ok {
		switch kind.dependence(q) {
		case onNothing:
			return nil
		case onBase:
			return w.Text("ask.base", q.Convention.Index(0))
		}
	}
	return w.Text("ask.convention", explain.Convention(q.Convention))
}

// Hint words the rule that answers the question, and the cure for the slip that
// it is aimed at, if any.
func (q Posed) Hint(w *wording.Wording, aim solver.Slip) document.Text {
	if aim == "" {
		return q.rule(w)
	}
	return w.Sentences(q.rule(w), q.Cure(w, aim))
}

func (q Posed) rule(w *wording.Wording) document.Text {
	if kind, ok := q.kind.asker.(tipster); ok {
		return kind.tip(q, w)
	}
	key := "tip." + q.Kind
	if q.kind.Takes("table") {
		key = "tip." + string(q.askedTable())
	}
	tip := w.Text(key, q.Convention.Value(solver.Next, 0))
	if own := key + "." + string(q.Convention); w.Has(own) { // as where there is nothing to add
		tip = w.Text(own)
	}
	if q.kind.Takes("algorithm") {
		return w.Sentences(w.Text("about."+string(q.algorithm())), tip)
	}
	return tip
}

// Aids returns what helps beyond the rule, such as the tables that a search goes by, or nil.
func (q Posed) Aids(e *explain.Explainer) []document.Block {
	if kind, ok := q.kind.asker.(aider); ok {
		return kind.aids(q, e)
	}
	if !q.kind.Takes("algorithm") && !q.kind.Takes("text") {
		return nil
	}
	return e.OwnTables(q.P, q.Convention, q.algorithm())
}

// Brief returns what a key for marking needs, if it can do without the prompt:
// the letter of a choice and its traps, tables, which show their pattern, or code.
func (q Posed) Brief(w *wording.Wording) []document.Block {
	if q.HasOptions() {
		b := q.Blanks()[0]
		return append([]document.Block{document.Paragraph{Text: q.Show(w, b, b.Values).With(document.Result)}}, q.Traps(w)...)
	}
	if q.kind.WholeTables() || q.RunsCode() {
		return q.Filled(w)
	}
	return nil
}
