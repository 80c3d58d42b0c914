package pages

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strconv"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/pasted"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/solver"
)

// A Choice is a control with a fixed set of options.
type Choice struct {
	Name, Label string
	Options     []Option
}

// An Option is one of a choice's.
type Option struct {
	Value, Label string
	Note         string // a line that says more
	Chosen       bool
}

// Offer makes a control. An option is worded by the entry prefix+value, or
// prefix+"unset" for the empty one, and its note by that key with ".note".
func Offer[T ~string](r *Request, name, prefix string, values []T, chosen ...T) Choice {
	c := Choice{Name: name, Label: r.String("web.field." + name)}
	for _, value := range values {
		key := prefix + cmp.Or(string(value), "unset")
		o := Option{Value: string(value), Label: r.String(key), Chosen: slices.Contains(chosen, value)}
		if r.Has(key + ".note") {
			o.Note = r.String(key + ".note")
		}
		c.Options = append(c.Options, o)
	}
	return c
}

// Pick reads one of the values, and returns its control too.
func Pick[T ~string](r *Request, name, prefix string, values []T, fallback T) (T, Choice) {
	value := T(cmp.Or(r.Form.Get(name), string(fallback)))
	if !r.Among(name, string(value), problem.Names(values)) {
		value = fallback
	}
	return value, Offer(r, name, prefix, values, value)
}

// PickSeveral reads any number of the values.
func PickSeveral[T ~string](r *Request, name string, values []T) []T {
	var picked []T
	for _, value := range r.Form[name] {
		if r.Among(name, value, problem.Names(values)) {
			picked = append(picked, T(value))
		}
	}
	return picked
}

// Among fails unless the field's value is one of the values.
func (r *Request) Among(name, value string, values []string) bool {
	return slices.Contains(values, value) || !r.Failed(problem.New("web.unknown", r.String("web.field."+name), problem.Short(value)))
}

// Number reads a whole number.
func (r *Request) Number(name string, least, most int64) int64 {
	n, err := strconv.ParseInt(pasted.String(r.Form.Get(name)), 10, 64)
	if err != nil || n < least || n > most {
		r.Failed(problem.New("web.number", r.String("web.field."+name), least, most))
		return least
	}
	return n
}

// OrUnset puts the empty option first.
func OrUnset[T ~string](values ...T) []T { return append([]T{""}, values...) }

// Convention reads the field of that name.
func (r *Request) Convention() (solver.Convention, Choice) {
	return Pick(r, "convention", "web.convention.", solver.Conventions(), solver.One)
}

// SheetConventions are those that questions can be drawn in.
func SheetConventions() []solver.Convention { return append(solver.Conventions(), exam.Both) }

// FreshSeed returns a seed that is short enough to read out.
func FreshSeed() int64 { return rand.Int64N(1_000_000) }

// Takes reports whether a kind of question has a key.
func Takes(kind, key string) bool { return question.Named(kind).Takes(key) }
