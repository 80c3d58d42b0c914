// Package problem has the errors and notes that users read. A problem says
// where, what and how to mend it, in whichever language it is asked for.
package problem

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"syscall"

	"github.com/rivo/uniseg"

	"kmpdrill/internal/document"
	"kmpdrill/internal/wording"
)

// A Place is where a problem lies. Any part of it may be unknown.
type Place struct {
	File         string // or a flag
	Line, Column int    // from 1; the column counts characters
	Source       string // the line itself
}

// A Problem is an error or a note. Its cause is a wording's entry; its cure is
// the entry of the same name with ".hint", which takes the same arguments.
type Problem struct {
	Place
	Cause wording.Message
	Hint  wording.Message // replaces the usual cure
}

// New makes a problem; see [wording.M].
func New(key string, args ...any) *Problem { return &Problem{Cause: wording.M(key, args...)} }

// At sets the place.
func (p *Problem) At(place Place) *Problem {
	p.Place = place
	return p
}

// InFile sets the place to a file as a whole.
func (p *Problem) InFile(name string) *Problem { return p.At(Place{File: name}) }

// WithHint sets the cure.
func (p *Problem) WithHint(key string, args ...any) *Problem {
	p.Hint = wording.M(key, args...)
	return p
}

func (p *Problem) Error() string { return p.In(wording.English) }

// Words returns the cause and the cure, which may be empty, fit for a terminal.
func (p *Problem) Words(language string) (cause, cure string) {
	return p.WordsFrom(wording.In(language))
}

// WordsFrom is [Problem.Words] in a wording that may have entries of its own.
func (p *Problem) WordsFrom(w *wording.Wording) (cause, cure string) {
	hint := p.Hint
	if hint.Key == "" {
		hint = wording.M(p.Cause.Key+".hint", p.Cause.Args...)
	}
	if w.Has(hint.Key) {
		cure = document.Printable(w.Say(hint).String())
	}
	return document.Printable(w.Say(p.Cause).String()), cure
}

// In returns the place and cause on one line, then the source and the cure.
func (p *Problem) In(language string) string {
	var b strings.Builder
	if p.File != "" {
		b.WriteString(document.Printable(p.File))
		if p.Line > 0 {
			fmt.Fprintf(&b, ":%d", p.Line)
		}
		b.WriteString(": ")
	}
	cause, cure := p.Words(language)
	b.WriteString(cause + p.excerpt())
	if cure != "" {
		b.WriteString("\n  " + wording.In(language).String("hint", cure))
	}
	return b.String()
}

// excerpt shows the source around the column, with a caret under it.
func (p Place) excerpt() string {
	const reach = 60
	source := []rune(strings.TrimRight(p.Source, " \t"))
	if len(source) == 0 {
		return ""
	}
	at := min(max(p.Column-1, 0), len(source))
	before := document.Printable(string(source[max(0, at-reach):at]))
	text := "\n    " + before + document.Printable(string(source[at:min(len(source), at+reach)]))
	if p.Column > 0 {
		text += "\n    " + strings.Repeat(" ", uniseg.StringWidth(before)) + "^"
	}
	return text
}

// A List is several problems, reported at once.
type List []*Problem

// Err returns the list in the order of its lines, or nil if it is empty.
func (l List) Err() error {
	if len(l) == 0 {
		return nil
	}
	slices.SortStableFunc(l, func(a, b *Problem) int { return a.Line - b.Line })
	return l
}

func (l List) Error() string { return l.In(wording.English) }

// In words every problem.
func (l List) In(language string) string {
	texts := make([]string, len(l))
	for i, p := range l {
		texts[i] = p.In(language)
	}
	return strings.Join(texts, "\n")
}

// All returns the problems that err stands for.
func All(err error) List {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		var all List
		for _, each := range joined.Unwrap() {
			all = append(all, All(each)...)
		}
		return all
	}
	if list, ok := errors.AsType[List](err); ok {
		return list
	}
	if p, ok := errors.AsType[*Problem](err); ok {
		return List{p}
	}
	if err == nil {
		return nil
	}
	return List{New("error.other", err.Error())}
}

// Reading explains why a file could not be read.
func Reading(path string, err error) *Problem {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return New("file.missing").InFile(path)
	case errors.Is(err, fs.ErrPermission):
		return New("file.forbidden").InFile(path)
	case errors.Is(err, syscall.EISDIR):
		return New("file.folder").InFile(path)
	}
	return New("file.unreadable", Reason(err)).InFile(path)
}

// Reason returns the system's own words for err, without the operation and
// the path.
func Reason(err error) string {
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		return errno.Error()
	}
	return err.Error()
}

// Short cuts what a user typed to a length that a message can quote.
func Short(s string) string {
	const most = 70
	s = strings.ReplaceAll(s, "\n", " ")
	count := 0
	for i := range s {
		if count++; count > most {
			return s[:i] + "…"
		}
	}
	return s
}
