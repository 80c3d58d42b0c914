package pages

import (
	"bytes"
	"net/url"
	"slices"
	"strings"

	"kmpdrill/internal/document"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/wording"
)

// A job is an entry of the menu, and has a tab for each of its pages.
type job struct {
	Name   string
	Pages  []string
	Others []string // pages that have no tab
}

func jobs() []job {
	return []job{
		{Name: "learn", Pages: []string{"learn", "notebook", "mock"}, Others: []string{"lesson", "quiz"}},
		{Name: "solve", Pages: []string{"solve", "build", "match"}, Others: []string{"lecture"}},
		{Name: "practice", Pages: []string{"practice", "check"}},
		{Name: "sheets", Pages: []string{"sheets"}},
		{Name: "grade", Pages: []string{"grade"}},
		{Name: "desk", Pages: []string{"desk"}, Others: []string{"sheet", "delete", "class", "submission", "projector", "scans", "cells", "scanned"}},
	}
}

func rowClass(role document.Role) string {
	switch role {
	case document.Indices:
		return "index-row"
	case document.Characters:
		return "char-row"
	}
	return "value-row"
}

// A page is what a template is given. Each has a View of its own type.
type page struct {
	Words
	Name            string
	Problems, Notes []Message
	Literal         bool
	View            any
	Teacher, Bare   bool

	host *Host
	sent url.Values
}

// Sent returns a field of the request.
func (p page) Sent(name string) string { return p.sent.Get(name) }

// Jobs lists the menu.
func (p page) Jobs() []job {
	return slices.DeleteFunc(jobs(), func(j job) bool { return p.Bare || j.Name == "desk" && !p.Teacher })
}

// Job returns the job that the page belongs to, if any.
func (p page) Job() job {
	for _, j := range jobs() {
		if slices.Contains(j.Pages, p.Name) || slices.Contains(j.Others, p.Name) {
			return j
		}
	}
	return job{}
}

// Action returns the address of a page, or of a route under it, for a form.
func (p page) Action(name string) string { return p.host.Address(name) }

// Link returns that address in this language.
func (p page) Link(name string) string { return p.In(p.Action(name)) }

// To is Link for a path of the server, in pieces.
func (p page) To(pieces ...string) string { return p.In(strings.Join(pieces, "/")) }

// File returns the address of a script, a style sheet or a picture.
func (p page) File(name string) string { return p.host.Files + name }

// OnSite reports whether this is the static site.
func (p page) OnSite() bool { return p.host.Site }

// OtherLanguages lists what the reader may switch to, each in its own words.
func (p page) OtherLanguages() []Option {
	var others []Option
	for _, code := range wording.Languages() {
		if code != p.Language {
			others = append(others, Option{Value: code, Label: wording.In(code).String("web.language")})
		}
	}
	return others
}

// UploadLimit lets the script refuse a file without sending it.
func (page) UploadLimit() int { return MostBodyBytes }

// TooLarge is what the script then says.
func (p page) TooLarge() string {
	m := p.Message(problem.New("web.bound.body", MostBodyBytes>>20))
	return m.Cause + "\n" + m.Cure
}

// A Reply is a response that is ready to send.
type Reply struct {
	Status int // 0 for OK
	Header map[string]string
	Body   []byte
}

// PlainText replies with text.
func PlainText(text string) Reply {
	return Reply{Header: map[string]string{"Content-Type": "text/plain; charset=utf-8"}, Body: []byte(text)}
}

// Show renders a page, or its result alone. A mistake in what was typed is part
// of the page, and no failure of the request.
func (r *Request) Show(name string, view any) Reply {
	markup, part := r.Host.template(name), "layout"
	if r.Partial && markup.Lookup("result") != nil {
		part = "result"
	}
	var body bytes.Buffer
	data := page{
		Words: r.Words, Name: name, Problems: r.Messages(r.Problems), Notes: r.Messages(r.Notes), Literal: r.Checked("literal"), View: view,
		Teacher: r.Teacher, Bare: r.Bare, host: r.Host, sent: r.Form,
	}
	if err := markup.ExecuteTemplate(&body, part, data); err != nil {
		failure := PlainText(err.Error())
		failure.Status = 500
		return failure
	}
	return Reply{Header: map[string]string{"Content-Type": "text/html; charset=utf-8"}, Body: body.Bytes()}
}

// Refusal shows the problems, and nothing else.
func (r *Request) Refusal() Reply { return r.Show("refusal", nil) }

// Link returns the address of a page with some fields, in this language.
func (r *Request) Link(name string, fields url.Values) string {
	return strings.TrimSuffix(r.In(r.Host.Address(name))+"&"+fields.Encode(), "&")
}
