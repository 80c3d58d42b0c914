// Package pages is what all web pages share: a request and its reply, the
// frame, the controls and the wording. A page is a plain function from a
// request's fields to HTML, so that the server and the static site show the same.
package pages

import (
	"context"
	"errors"
	"net/url"
	"strings"
	"unicode/utf8"

	"kmpdrill/internal/limit"
	"kmpdrill/internal/pasted"
	"kmpdrill/internal/problem"
)

// The bounds on a posted form.
const (
	MostBodyBytes  = 16 << 20
	MostFieldBytes = 64 << 10 // the exercises file is a field
)

// A Request is what was asked, and what there is to say of it so far.
type Request struct {
	Words
	Ctx     context.Context
	Host    *Host
	Form    url.Values
	Uploads map[string]Upload // by the name of the field
	Partial bool              // the page's result is wanted alone
	Teacher bool              // the reader has the desk's key
	Bare    bool              // there is no menu, as for a student at work

	Problems, Notes problem.List
}

// An Upload is a file that came with a form.
type Upload struct {
	Name string
	Data []byte
}

// Failed keeps the error for the page, and reports whether there was one.
func (r *Request) Failed(err error) bool {
	r.Problems = append(r.Problems, problem.All(err)...)
	return err != nil
}

// OK reports whether there are no problems so far.
func (r *Request) OK() bool { return len(r.Problems) == 0 }

// Note keeps remarks for the page.
func (r *Request) Note(notes ...error) {
	r.Notes = append(r.Notes, problem.All(errors.Join(notes...))...)
}

// Checked reads a checkbox.
func (r *Request) Checked(name string) bool { return r.Form.Get(name) != "" }

// ValueOr tells a field that has been emptied from one that was never sent.
func (r *Request) ValueOr(name, fallback string) string {
	if r.Form.Has(name) {
		return r.Form.Get(name)
	}
	return fallback
}

// Understood reads a pattern or a text that may have been pasted from a question.
func (r *Request) Understood(typed string) string {
	if !utf8.ValidString(typed) {
		r.Failed(problem.New("web.malformed"))
	}
	if r.Checked("literal") {
		return typed
	}
	meant := pasted.String(typed)
	if meant != strings.TrimSpace(typed) && meant != "" {
		r.Note(problem.New("pattern.understood", problem.Short(typed), problem.Short(meant)))
	}
	return meant
}

// Pattern reads a pattern that can be drawn.
func (r *Request) Pattern(typed string) string {
	pattern := r.Understood(typed)
	if length := utf8.RuneCountInString(pattern); length == 0 {
		r.Failed(problem.New("pattern.empty"))
	} else if length > limit.PatternOnPaper {
		r.Failed(problem.New("web.bound.pattern", length, limit.PatternOnPaper))
	}
	return pattern
}
