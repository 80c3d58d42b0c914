package question

import (
	"math/rand/v2"

	"kmpdrill/internal/problem"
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
	// Others are the other questions of the copy, as far as they are drawn.
	Others []Question
	// Former is the question that this one replaces, if any.
	Former Question
	// Shortage is set by a kind that knows why it has nothing left to ask.
	Shortage *problem.Problem

	refused int       // attempts so far that did not suit
	aim     *standing // of the right option, once it has been drawn
}

// A TextWant says what a text must put a search through.
type TextWant struct {
	Backwards bool // near misses end like the pattern, instead of starting like it
	// At and I, if not nil, are the positions of the first mismatch.
	At, I *int
}

// How many attempts a draw refuses before it makes do with less.
const (
	slipsOnlyAttempts = 90  // then, options need not all come from slips
	holdOutAttempts   = 180 // then, only guarantees count
	mostAttempts      = 2000
)

// holdsOut reports whether attempts are left to turn down a question that is
// sound but dull, such as a search in which next and nextval compare alike.
func (d *Draw) holdsOut() bool { return d.refused < holdOutAttempts }

// Refused reports whether any pattern has been turned down.
func (d *Draw) Refused() bool { return d.refused > 0 }

// Complete chooses what the exercise left open, and works out the answers. It
// reports false if the pattern does not suit the question.
func (q *Posed) Complete(d *Draw) bool {
	attempts := 1
	switch {
	case !q.random():
		attempts = holdOutAttempts + 1 // no other pattern will be tried
	case q.Choice || q.kind.Takes("text"):
		attempts = 8
	}
	undrawn := q.Question
	q.redrawable = q.random() || q.kind.needsMore(undrawn)
	for ; attempts > 0 && d.refused < mostAttempts; attempts-- {
		q.Question = undrawn
		if d.IfPossible && d.refused > mostAttempts/2 {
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
	if c, ok := q.kind.asker.(completer); ok && !c.complete(q, d) {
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
	return balanced || !d.holdsOut() && q.Choices != nil
}

// In returns the same question in another convention, with options or a wrong
// table of its own. It reports false if there are too few options there.
func (q Posed) In(c solver.Convention, d *Draw) (twin Posed, ok bool) {
	q.Question, q.redrawable = Renumbered(q.Question, c), false
	if q.Choice {
		q.offerOptions(d)
	}
	if kind, ok := q.kind.asker.(converter); ok {
		kind.convert(&q, d)
	}
	q.Answers = q.RightAnswers()
	return q, IsComplete(q.Question)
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
