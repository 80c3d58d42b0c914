package pages

import (
	"cmp"
	"html/template"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/question"
)

// Blanks are the controls for a question's answer. Those of one blank share a name.
type Blanks struct {
	Words
	Marked  bool
	Head    []document.GridRow
	Rows    []blankRow // of the grid
	Lines   []blankRow // for a value or a pair
	Texts   []blankRow // for a list
	Essays  []blankRow
	Options []blankOption
	Several bool // of the options may be chosen
}

type blankRow struct {
	blank       int
	Name, Label string
	Help        string
	ceiling     int
	Boxes       []box
}

type box struct {
	Label, Typed string
	// Most lets the script tell a whole value from the start of one. It is 9
	// unless the row may need two digits.
	Most  int
	Wrong bool
	Right string // once it is marked
}

type blankOption struct {
	Name, Letter  string
	Text          template.HTML
	Chosen, Right bool
}

// PracticeNames calls the fields of a question's blanks a0, a1 and so on.
func PracticeNames(q question.Posed) []string {
	names := make([]string, len(q.Blanks()))
	for k := range names {
		names[k] = "a" + strconv.Itoa(k)
	}
	return names
}

// BlanksOf lays out the controls, with whatever has been typed into them.
func BlanksOf(w Words, q question.Posed, names []string, form url.Values) Blanks {
	all := Blanks{Words: w}
	for k, b := range q.Blanks() {
		row := blankRow{blank: k, ceiling: b.Ceiling, Name: names[k], Label: w.Say(b.Label).String()}
		most := 9
		boxes := func(labels ...string) blankRow {
			typed := slices.Concat(form[row.Name], make([]string, len(labels)))
			for i, label := range labels {
				row.Boxes = append(row.Boxes, box{Label: label, Typed: typed[i], Most: most})
			}
			return row
		}
		switch b.Shape {
		case question.Cells:
			if all.Head = q.Head(w.Wording); slices.Max(b.Values) > most {
				most = q.P.Len() + 1
			}
			labels := make([]string, len(b.Values))
			for j := range labels {
				labels[j] = w.String("web.cell", row.Label, all.Head[0].Cell(j))
			}
			all.Rows = append(all.Rows, boxes(labels...))
		case question.Number:
			all.Lines = append(all.Lines, boxes(row.Label))
		case question.Pair:
			all.Lines = append(all.Lines, boxes("i", "j"))
		case question.Option:
			all.Several = b.Several()
			for i, o := range q.OptionsBlock(w.Wording).Items {
				letter := question.Letters[i : i+1]
				all.Options = append(all.Options, blankOption{row.Name, letter, Inline(o.Text), slices.Contains(form[row.Name], letter), o.Chosen})
			}
		case question.Mark:
			all.Essays = append(all.Essays, boxes(w.String("web.work.essay")))
		case question.Words:
			all.Texts = append(all.Texts, boxes(row.Label))
		default:
			if row.Help = w.String("web.practice.list"); b.Shape == question.Prefixes {
				row.Help = w.String("web.practice.prefixes")
			}
			all.Texts = append(all.Texts, boxes(row.Label))
		}
	}
	return all
}

// ResponsesTo writes each blank's boxes as one answer, with ? for an empty box.
func ResponsesTo(w Words, q question.Posed, names []string, form url.Values) []exam.Response {
	var responses []exam.Response
	for k, b := range q.Blanks() {
		var values []string
		for _, typed := range form[names[k]] {
			values = append(values, cmp.Or(strings.TrimSpace(typed), "?"))
		}
		if !slices.ContainsFunc(values, func(value string) bool { return value != "?" }) {
			continue
		}
		text := strings.Join(values, " ")
		if b.Shape == question.Pair && len(values) == 2 {
			text = w.String("resume.state", values[0], values[1]) // as the feedback will quote it
		}
		responses = append(responses, exam.Response{Blank: b.Name, Text: text})
	}
	return responses
}

// Conceal takes out of the controls all that follows from the right answer. How
// many digits a box waits for then goes by its place: no value exceeds that.
func (b *Blanks) Conceal() {
	for _, row := range b.Rows {
		for j := range row.Boxes {
			row.Boxes[j].Most = max(9, j+1, row.ceiling)
		}
	}
	for i := range b.Options {
		b.Options[i].Right = false
	}
}

// Waits reports whether a box of the grid may wait for a second digit.
func (b Blanks) Waits() bool {
	return slices.ContainsFunc(b.Rows, func(row blankRow) bool { return row.Boxes[len(row.Boxes)-1].Most > 9 })
}

// Mark points out the wrong boxes, and shows each as the checker read it.
func (b *Blanks) Mark(verdicts []marking.Verdict) {
	b.Marked = true
	for _, row := range slices.Concat(b.Rows, b.Lines) {
		v := verdicts[row.blank]
		read := v.Given
		if len(v.Placed) > 0 {
			read = v.Placed
		}
		for j := range row.Boxes {
			box := &row.Boxes[j]
			if box.Typed, box.Right = "", strconv.Itoa(v.Expected[j]); j < len(read) && read[j] != marking.Open {
				box.Typed = strconv.Itoa(read[j])
			}
			box.Wrong = box.Typed != box.Right
		}
	}
	for _, row := range b.Texts {
		row.Boxes[0].Wrong = verdicts[row.blank].Status != marking.Right
	}
	for i := range b.Options {
		b.Options[i].Chosen = b.Options[i].Chosen && verdicts[0].Status != marking.Blank
	}
}

// Missed reports whether a cell of the grid has been marked wrong.
func (b Blanks) Missed() bool {
	return slices.ContainsFunc(b.Rows, func(row blankRow) bool {
		return slices.ContainsFunc(row.Boxes, func(b box) bool { return b.Wrong })
	})
}
