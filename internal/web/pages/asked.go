package pages

import (
	"html/template"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/question"
	"kmpdrill/internal/wording"
)

// An Asked is a question as every page puts it.
type Asked struct {
	Words
	Number        int
	Points        string
	Prompt, Given template.HTML
	Rulers        []explain.Strip // since nobody can count along a line on a phone
	Blanks        Blanks

	// These are set once it is marked.
	Status          marking.Status
	Score           string
	Feedback, Steps template.HTML
}

// Ask lays out a question, with whatever has been typed into the fields of those names.
func (w Words) Ask(q question.Posed, names []string, typed url.Values) Asked {
	a := Asked{
		Words: w, Number: q.Number, Points: wording.Decimal(q.Points), Blanks: BlanksOf(w, q, names, typed),
		Prompt: Inline(w.Sentences(q.Prompt(w.Wording), q.StateConvention(w.Wording))),
	}
	if q.Text == "" {
		given, _ := q.Given(w.Wording)
		a.Given = Fragment(given...)
		return a
	}
	a.Given = Fragment(q.Exhibits(w.Wording)...) // the rulers stand in for a grid to work in
	a.Rulers = []explain.Strip{
		explain.StripOf(explain.TextHead(w.Wording, []rune(q.Text), q.Convention)),
		explain.StripOf(explain.Head(w.Wording, q.P, q.Convention, q.P.Len())),
	}
	return a
}

// Mark adds how the answer went, and the solution.
func (a *Asked) Mark(m marking.Marked) {
	q := question.Pose(m.Question)
	a.Status, a.Score, a.Steps = m.Status, wording.Decimal(m.Score), Fragment(q.Steps(explain.New(a.Wording))...)
	if !slices.ContainsFunc(m.Verdicts, func(v marking.Verdict) bool { return v.Status == marking.Unreadable }) {
		a.Blanks.Mark(m.Verdicts)
	}
	if m.Status != marking.Right || q.IsEssay() {
		a.Feedback = a.BesideGrid(m)
	}
}

// AskMarked lays out a question with the answer that was marked, wherever that came from.
func (w Words) AskMarked(m marking.Marked) Asked {
	q := question.Pose(m.Question)
	blanks, responses := q.Blanks(), []exam.Response{}
	for k, v := range m.Verdicts {
		response := exam.Response{Blank: v.Name, Text: v.Typed}
		if blanks[k].Shape == question.Option && len(v.Given) > 0 {
			response.Text = question.Lettered(v.Given)
		} else if blanks[k].Shape == question.Mark {
			response.Text = m.Essay
		}
		responses = append(responses, response)
	}
	a := w.Ask(q, NumberedNames(q), TypedIn(q, responses))
	a.Mark(m)
	return a
}

var pairValue = regexp.MustCompile(`-?\d+|\?`)

// TypedIn puts responses back into the fields with [NumberedNames]. Apart from
// options, it does not read them as marking does, which may go by the right ones.
func TypedIn(q question.Posed, responses []exam.Response) url.Values {
	typed, blanks, names := url.Values{}, q.Blanks(), NumberedNames(q)
	for _, response := range responses {
		k := max(0, slices.IndexFunc(blanks, func(b question.Blank) bool { return b.Name == response.Blank }))
		if blanks[k].Shape == question.Option {
			read := marking.Mark(q, exam.Grading{}, response).Verdicts[0].Given
			typed[names[k]] = strings.Split(question.Lettered(read), "")
			continue
		}
		var boxes []string
		switch blanks[k].Shape {
		case question.Cells:
			boxes = strings.Fields(response.Text)
		case question.Pair:
			boxes = pairValue.FindAllString(response.Text, -1)
		}
		if len(boxes) == 0 || len(boxes) != len(blanks[k].Values) {
			boxes = []string{response.Text}
		}
		for _, box := range boxes {
			if box == "?" {
				box = ""
			}
			typed.Add(names[k], box)
		}
	}
	return typed
}

// NumberedNames names a question's fields like the columns of an answers file: "2 nextval".
func NumberedNames(q question.Posed) []string {
	var names []string
	for _, b := range q.Blanks() {
		names = append(names, strconv.Itoa(q.Number)+" "+b.Name)
	}
	return names
}
