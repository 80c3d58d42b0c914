package solver

import "strings"

// A Convention is a textbook's way of numbering. The solver counts from 0
// throughout; the methods here are the only place where that is translated.
type Convention string

// The conventions, with next for "abaabc".
const (
	One    Convention = "one"    // indices from 1: 0 1 1 2 2 3
	Zero   Convention = "zero"   // indices from 0: -1 0 0 1 1 2
	Hybrid Convention = "hybrid" // the indices of Zero with the values of One
)

// Conventions lists the conventions.
func Conventions() []Convention { return []Convention{One, Zero, Hybrid} }

// ParseConvention finds a convention by its name, its base, or the author of
// the textbook that uses it.
func ParseConvention(name string) (c Convention, ok bool) {
	switch strings.ToLower(name) {
	case "one", "1", "1-based", "严蔚敏":
		return One, true
	case "zero", "0", "0-based", "-1", "李春葆":
		return Zero, true
	case "hybrid":
		return Hybrid, true
	}
	return "", false
}

// Index returns the index that c gives to a position counted from 0.
func (c Convention) Index(position int) int {
	if c == One {
		return position + 1
	}
	return position
}

// Position is the inverse of [Convention.Index].
func (c Convention) Position(index int) int { return index - c.Index(0) }

// Value returns what c writes in table t for the 0-based value v. Only next
// and nextval depend on the convention.
func (c Convention) Value(t Table, v int) int {
	if c != Zero && t.Points() {
		return v + 1
	}
	return v
}

// Raw is the inverse of [Convention.Value].
func (c Convention) Raw(t Table, value int) int { return value - c.Value(t, 0) }

// Other returns the convention whose values start from the other base.
func (c Convention) Other() Convention {
	if c == Zero {
		return One
	}
	return Zero
}

// view returns a copy of a 0-based table as c writes it.
func (c Convention) view(t Table, raw []int) []int {
	return plus(raw, c.Value(t, 0))
}

func plus(values []int, n int) []int {
	sums := make([]int, len(values))
	for i, v := range values {
		sums[i] = v + n
	}
	return sums
}
