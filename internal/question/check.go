package question

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
)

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
	kind := Named(q.Kind)
	if math.IsNaN(q.Points) || q.Points < 0 || q.Points > limit.Points {
		return &Fault{"points", problem.New("value.range", "points", q.Points, 0, limit.Points)}
	}
	if q.Pattern != "" {
		if p := CheckPattern(q.Pattern); p != nil {
			return &Fault{"pattern", p}
		}
		longest = utf8.RuneCountInString(q.Pattern)
	}
	if c := q.Convention; kind.takes("at") && q.At != nil && (*q.At < c.Index(0) || *q.At > c.Index(longest-1)) {
		return &Fault{"at", problem.New("at.outside", *q.At, c.Index(0), c.Index(longest-1))}
	}
	if kind.takes("text") && q.Text != "" {
		if p := checkText(q.Text, q.Pattern); p != nil {
			return &Fault{"text", p}
		}
	}
	if kind.OnlyKMP && q.Algorithm != "" && q.Algorithm.Table() == "" {
		return &Fault{"algorithm", problem.New("algorithm.not-kmp", q.Kind, string(q.Algorithm))}
	}
	if kind.check != nil {
		if fault := kind.check(Pose(q)); fault != nil {
			return fault
		}
	}
	if len(q.Choices) > 0 && !Pose(q).soundOptions() {
		return &Fault{"choice", problem.New("choice.unsound")}
	}
	return nil
}

func checkText(text, pattern string) *problem.Problem {
	switch n, m := utf8.RuneCountInString(text), utf8.RuneCountInString(pattern); {
	case n > limit.TextOnPaper:
		return problem.New("text.paper", n, limit.TextOnPaper)
	case strings.ContainsFunc(text, unicode.IsControl):
		return problem.New("pattern.control", problem.Short(text))
	case m == 0:
		return problem.New("text.alone")
	case m > n:
		return problem.New("text.shorter", m, n)
	}
	return nil
}

// Whole reports whether the question leaves nothing to chance.
func Whole(q Question) bool {
	kind := Named(q.Kind)
	return (q.Pattern != "" || kind.Written) && (kind.whole == nil || kind.whole(q)) && (!q.Choice || len(q.Choices) > 0)
}
