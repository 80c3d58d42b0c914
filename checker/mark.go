package checker

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"kmpdrill/generator"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/solver"
)

// A Response is what a learner put down for a question, or for one of its blanks.
type Response struct {
	Blank string // its name; empty for the whole question, or the next blank in order
	Text  string

	// Numeric is set if a spreadsheet may have taken the text for a number,
	// and so dropped its leading zeros. Damaged is set if it has destroyed it.
	Numeric, Damaged bool
}

// A Marked is the judgement on one question.
type Marked struct {
	Number int           `json:"number"`
	Status Status        `json:"status"`
	Score  float64       `json:"score"` // in points
	Slips  []solver.Slip `json:"slips"`

	Question generator.Question `json:"-"`
	Verdicts []Verdict          `json:"-"` // one for each blank
}

// Mark judges the responses to a question of an exam. One that no exam could
// hold is for Review, with a single verdict whose note says why.
func Mark(q generator.Question, rules generator.Grading, responses ...Response) Marked {
	if p := question.Verify(&q); p != nil {
		verdict := unreadable(question.Blank{Name: q.Kind}, Response{Text: joinTexts(responses)}, p)
		return Marked{Number: q.Number, Status: Review, Slips: []solver.Slip{}, Question: q, Verdicts: []Verdict{verdict}}
	}
	return newMarker(question.Pose(q), rules).mark(responses)
}

// A marker marks one question by the rules in force.
type marker struct {
	q      question.Posed
	blanks []question.Blank

	allOrNothing, followThrough bool
	otherConvention             float64
}

func newMarker(q question.Posed, rules generator.Grading) marker {
	return marker{
		q: q, blanks: q.Blanks(), allOrNothing: rules.Credit == generator.AllOrNothing && !question.Named(q.Kind).Written,
		followThrough: *cmp.Or(rules.FollowThrough, new(true)), otherConvention: *cmp.Or(rules.OtherConvention, new(0.5)),
	}
}

func (m marker) mark(responses []Response) Marked {
	marked := Marked{Number: m.q.Number, Question: m.q.Question, Slips: []solver.Slip{}}
	responses, unclear := m.bounded(responses)
	shared := make([]Response, len(m.blanks))
	if unclear == nil {
		shared, unclear = m.share(responses)
	}
	var next Values
	counts, credit := map[Status]int{}, 0.0
	for i, b := range m.blanks {
		v := m.judge(b, shared[i], next)
		if unclear != nil {
			v = unreadable(b, Response{Text: joinTexts(responses)}, unclear)
		}
		next = nil
		if b.Table == solver.Next && len(v.Given) >= len(b.Values) {
			next = v.Placed
		}
		counts[v.Status]++
		credit += v.Score / float64(len(m.blanks))
		for _, slip := range v.Slips {
			if !slices.Contains(marked.Slips, slip) {
				marked.Slips = append(marked.Slips, slip)
			}
		}
		v.Score = round(v.Score, 4)
		marked.Verdicts = append(marked.Verdicts, v)
	}
	switch len(m.blanks) {
	case counts[Right]:
		marked.Status = Right
	case counts[Blank]:
		marked.Status = Blank
	case counts[Right] + counts[Blank] + counts[Wrong]:
		marked.Status = Wrong
	default:
		marked.Status = Review
	}
	if marked.Status == Right || !m.allOrNothing {
		marked.Score = round(credit*m.q.Points, 2)
	}
	return marked
}

// bounded cuts short what is far too long to be an answer, and would only fill
// pages of feedback.
func (m marker) bounded(responses []Response) ([]Response, *problem.Problem) {
	const spare, perCharacter = 10_000, 100 // bytes
	typed := joinTexts(responses)
	if len(typed) <= spare+perCharacter*len(m.q.Pattern) {
		return responses, nil
	}
	return []Response{{Text: problem.Short(typed)}}, problem.New("answer.endless", utf8.RuneCountInString(typed))
}

func joinTexts(responses []Response) string {
	texts := make([]string, len(responses))
	for i, r := range responses {
		texts[i] = r.Text
	}
	return strings.TrimSpace(strings.Join(texts, " "))
}
