package question

import (
	"math/rand/v2"

	"kmpdrill/solver"
)

// A Draw is the search for one question. It outlasts the patterns that are
// tried, and asks less of them the longer it takes.
type Draw struct {
	*rand.Rand
	// Exposes lists the slips that must lead to a wrong answer.
	Exposes []solver.Slip
	// IfPossible lets them go in the end, instead of failing.
	IfPossible bool
	// Text builds a text that contains the pattern.
	Text func(p *solver.Pattern, want TextWant) string

	refused int    // attempts so far that did not suit
	aim     *place // of the right option, once it has been drawn
}

// A TextWant says what a text must put a search through.
type TextWant struct {
	Backwards bool // near misses end like the pattern, instead of starting like it
	// At and I, if not nil, are the positions of the first mismatch.
	At, I *int
}

// How many attempts a draw refuses before it makes do with less.
const (
	forSlips  = 90  // then, options need not all come from slips
	forBetter = 180 // then, only guarantees count
	forAny    = 2000
)

// picky reports whether there is time left to hold out for a better question.
func (d *Draw) picky() bool { return d.refused < forBetter }

// Refused reports whether any pattern has been turned down.
func (d *Draw) Refused() bool { return d.refused > 0 }

// Complete chooses what the exercise left open, and works out the answers. It
// reports false if the pattern does not suit the question.
func (q *Posed) Complete(d *Draw) bool {
	attempts := 1
	switch {
	case !q.random():
		attempts = forBetter + 1 // no other pattern will be tried
	case q.Choice || q.kind.takes("text"):
		attempts = 8
	}
	open := q.Question
	q.open = q.random() || q.kind.whole != nil && !q.kind.whole(open)
	for ; attempts > 0 && d.refused < forAny; attempts-- {
		q.Question = open
		if d.IfPossible && d.refused > forAny/2 {
			d.Exposes = nil
		}
		if q.attempt(d) {
			q.Answers = q.RightAnswers()
			return true
		}
		d.refused++
	}
	return false
}

// attempt makes the open choices once, and reports whether the result will do.
func (q *Posed) attempt(d *Draw) bool {
	if q.kind.complete != nil && !q.kind.complete(q, d) {
		return false
	}
	for _, slip := range d.Exposes {
		if !q.shows(slip) {
			return false
		}
	}
	if !q.Choice {
		return true
	}
	balanced := q.offerOptions(d)
	return balanced || !d.picky() && q.Choices != nil
}

// In returns the same question in another convention, with options or a wrong
// table of its own. It reports false if there are too few options there.
func (q Posed) In(c solver.Convention, d *Draw) (twin Posed, ok bool) {
	q.Question, q.open = Renumbered(q.Question, c), false
	if q.Choice {
		q.offerOptions(d)
	}
	if q.Shown != nil {
		q.repeatError(d)
	}
	q.Answers = q.RightAnswers()
	return q, Whole(q.Question)
}

// Renumbered returns the question with its indices as c writes them. They are
// copies, even if c is the convention that it has.
func Renumbered(q Question, c solver.Convention) Question {
	renumber := func(index *int) *int {
		if index == nil {
			return nil
		}
		return new(c.Index(q.Convention.Position(*index)))
	}
	q.At, q.I = renumber(q.At), renumber(q.I)
	q.Convention = c
	return q
}

// random reports whether the pattern was drawn, and so may be turned down.
func (q Posed) random() bool { return q.Difficulty != "" }
