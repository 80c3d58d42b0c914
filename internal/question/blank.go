package question

import (
	"encoding/json"
	"slices"
	"strconv"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// A Shape is the form of what goes in a blank.
type Shape int

// The shapes.
const (
	Cells    Shape = iota // a row of a grid
	Number                // one value
	Prefixes              // prefixes of the pattern, held as their lengths
)

// A Blank is one thing that a question asks for.
type Blank struct {
	Name   string
	Label  wording.Message
	Shape  Shape
	Values []int        // the right ones
	Table  solver.Table // if the values are that table of the pattern
	// Ceiling is the highest value of a row whose values may exceed their position.
	Ceiling int
}

// Title names the blank where it stands alone, without a grid or a line.
func (b Blank) Title() wording.Message {
	if b.Table != "" {
		return wording.M("symbol." + b.Name)
	}
	return b.Label
}

// Blanks returns what the question asks for.
func (q Posed) Blanks() []Blank { return q.kind.blanks(q) }

// An Answer is what goes in a blank. In JSON it is a number, or a list of
// numbers or of strings.
type Answer struct {
	Numbers []int
	Strings []string
	Single  bool // one value, not a list of one
}

// MarshalJSON implements [json.Marshaler].
func (a Answer) MarshalJSON() ([]byte, error) {
	switch {
	case a.Single && len(a.Strings) == 1:
		return json.Marshal(a.Strings[0])
	case a.Single && len(a.Numbers) == 1:
		return strconv.AppendInt(nil, int64(a.Numbers[0]), 10), nil
	case len(a.Strings) > 0:
		return json.Marshal(a.Strings)
	case len(a.Numbers) > 0:
		return json.Marshal(a.Numbers)
	}
	return []byte("[]"), nil
}

// UnmarshalJSON implements [json.Unmarshaler].
func (a *Answer) UnmarshalJSON(data []byte) error {
	*a = Answer{Single: data[0] != '['}
	if a.Single {
		data = slices.Concat([]byte("["), data, []byte("]"))
	}
	if slices.Contains(data, '"') {
		return json.Unmarshal(data, &a.Strings)
	}
	return json.Unmarshal(data, &a.Numbers)
}

// Equal reports whether two answers are the same.
func (a Answer) Equal(b Answer) bool {
	return slices.Equal(a.Numbers, b.Numbers) && slices.Equal(a.Strings, b.Strings)
}

// RightAnswers returns the answers by the names of their blanks.
func (q Posed) RightAnswers() map[string]Answer {
	answers := map[string]Answer{}
	for _, b := range q.Blanks() {
		answers[b.Name] = q.answer(b, b.Values)
	}
	return answers
}

func (q Posed) answer(b Blank, values []int) Answer {
	if b.Shape != Prefixes {
		return Answer{Numbers: values, Single: b.Shape == Number}
	}
	var a Answer
	for _, length := range values {
		a.Strings = append(a.Strings, q.P.Slice(0, length))
	}
	return a
}

// Show writes values as they would stand in a blank.
func (q Posed) Show(w *wording.Wording, b Blank, values []int) document.Text {
	if len(values) == 0 {
		return w.Text("answer.none")
	}
	texts := make([]document.Text, len(values))
	for i, v := range values {
		if b.Shape == Prefixes {
			texts[i] = document.Chars(q.P.Slice(0, v))
		} else {
			texts[i] = document.Plain(strconv.Itoa(v))
		}
	}
	return document.Join(texts, ", ")
}

// Prompt words the question.
func (q Posed) Prompt(w *wording.Wording) document.Text { return q.kind.prompt(q, w) }

// Working returns the room for working that the question gives, filled in.
func (q Posed) Working(w *wording.Wording) []document.Block {
	if q.kind.working == nil {
		return nil
	}
	return q.kind.working(q, w)
}

// Filled returns the blanks with their answers: rows in one grid, the rest on
// lines below it. [document.Unanswered] empties them.
func (q Posed) Filled(w *wording.Wording) []document.Block {
	var rows []document.GridRow
	var lines []document.Block
	for _, b := range q.Blanks() {
		label := w.Say(b.Label).String()
		if b.Shape == Cells {
			rows = append(rows, document.GridRow{Label: label, Role: document.Answers, Cells: document.Numbers(b.Values)})
			continue
		}
		line := document.Line{Label: w.String("blank.line", label), Answer: q.Show(w, b, b.Values)}
		if b.Shape == Prefixes {
			line.Rules = 1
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
	return explain.Head(w, q.P, q.Convention, q.P.Len())
}

// Steps returns the worked solution.
func (q Posed) Steps(e *explain.Explainer) []document.Block { return q.kind.steps(q, e) }

// StateConvention words as much of the convention as bears on the question.
func (q Posed) StateConvention(w *wording.Wording) document.Text {
	if q.kind.NoIndex {
		return nil
	}
	if q.kind.AnyBase || q.Table != "" && !q.Table.Points() {
		return w.Text("ask.base", q.Convention.Index(0))
	}
	return w.Text("ask.convention", explain.Convention(q.Convention))
}

// Hint words the rule that answers the question.
func (q Posed) Hint(w *wording.Wording) document.Text {
	if q.Kind == entryKind.Name {
		return w.Text("tip."+string(q.entryTable()), q.Convention.Value(solver.Next, 0))
	}
	return w.Text("tip."+q.Kind, q.Convention.Value(solver.Next, 0))
}

// SpeaksForItself reports whether [Posed.Filled] shows all of the question, so
// that a short key can do without the prompt.
func (q Posed) SpeaksForItself() bool { return q.kind.WholeTables }
