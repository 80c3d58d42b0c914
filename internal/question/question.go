// Package question defines the kinds of question, one to a file. A kind states
// its blanks and their right values; sheets, keys and records follow from that.
package question

import (
	"math/rand/v2"
	"strings"
	"unicode"
	"unicode/utf8"

	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/solver"
)

// A Question is all that it takes to print and mark one question. Indices are
// in its convention.
type Question struct {
	Number     int               `json:"number"`
	Kind       string            `json:"kind"`
	Convention solver.Convention `json:"convention"`
	Pattern    string            `json:"pattern"`
	Table      solver.Table      `json:"table,omitempty"`  // of an entry
	At         *int              `json:"at,omitempty"`     // the j in question
	Method     solver.Method     `json:"method,omitempty"` // of the worked key
	Difficulty string            `json:"difficulty,omitempty"`
	Points     float64           `json:"points"`
	Answers    map[string]Answer `json:"answers"` // by the name of the blank
}

// A Posed is a question made ready to work on.
type Posed struct {
	Question
	P    *solver.Pattern
	kind *Kind
}

// Pose readies a question whose kind exists.
func Pose(q Question) Posed { return PoseOn(q, solver.New(q.Pattern)) }

// PoseOn is [Pose] with another pattern.
func PoseOn(q Question, p *solver.Pattern) Posed {
	q.Pattern = p.String()
	return Posed{q, p, Named(q.Kind)}
}

// Complete chooses what the exercise left open, and works out the answers. It
// reports false if the pattern does not suit the question.
func (q *Posed) Complete(r *rand.Rand) bool {
	if q.kind.complete != nil && !q.kind.complete(q, r) {
		return false
	}
	q.Answers = q.RightAnswers()
	return true
}

// In returns the same question in another convention.
func (q Posed) In(c solver.Convention) Posed {
	if q.At != nil {
		q.At = new(c.Index(q.at()))
	}
	q.Convention = c
	q.Answers = q.RightAnswers()
	return q
}

// at returns the position of At.
func (q Posed) at() int { return q.Convention.Position(*q.At) }

// A Fault is a problem with one key of an exercise.
type Fault struct {
	Key string
	*problem.Problem
}

// CheckPattern says why a pattern cannot be printed, if it cannot.
func CheckPattern(pattern string) *problem.Problem {
	switch length := utf8.RuneCountInString(pattern); {
	case length == 0:
		return problem.New("pattern.empty")
	case length > limit.PatternOnPaper:
		return problem.New("pattern.paper", length, limit.PatternOnPaper)
	case strings.ContainsFunc(pattern, unicode.IsControl):
		return problem.New("pattern.control", problem.Short(pattern))
	}
	return nil
}

// Check says what is wrong with a question, of which the pattern and whatever
// [Posed.Complete] chooses may still be open. A random pattern will have at most
// longest characters.
func Check(q Question, longest int) *Fault {
	if q.Pattern != "" {
		if p := CheckPattern(q.Pattern); p != nil {
			return &Fault{"pattern", p}
		}
		longest = utf8.RuneCountInString(q.Pattern)
	}
	if c := q.Convention; q.At != nil && (*q.At < c.Index(0) || *q.At > c.Index(longest-1)) {
		return &Fault{"at", problem.New("at.outside", *q.At, c.Index(0), c.Index(longest-1))}
	}
	return nil
}

// Whole reports whether the question leaves nothing open that its kind needs.
func Whole(q Question) bool {
	kind := Named(q.Kind)
	return q.Pattern != "" && (kind.whole == nil || kind.whole(q))
}

// random reports whether the pattern was drawn, and so may be turned down.
func (q Posed) random() bool { return q.Difficulty != "" }
