package web

import (
	"cmp"
	"io"
	"net/http"
	"strconv"
	"strings"

	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/web/pages"
)

// A reply is a page's reply, with what only a server can send.
type reply struct {
	pages.Reply
	cookies []*http.Cookie
	stream  func(io.Writer) error // in place of a body
}

func redirect(to string) reply {
	return reply{Reply: pages.Reply{Status: http.StatusSeeOther, Header: map[string]string{"Location": to}}}
}

func plainText(text string) reply { return reply{Reply: pages.PlainText(text)} }

func (r reply) with(status int) reply {
	r.Status = status
	return r
}

func (r reply) setting(cookies ...*http.Cookie) reply {
	r.cookies = append(r.cookies, cookies...)
	return r
}

func (r reply) send(w http.ResponseWriter) {
	w.Header().Set("Cache-Control", "no-store")
	for name, value := range r.Header {
		w.Header().Set(name, value)
	}
	if r.Header["Content-Type"] == "application/pdf" {
		w.Header().Set("Content-Security-Policy", unframed) // the pages' policy would forbid the browser's own viewer
	}
	for _, cookie := range r.cookies {
		http.SetCookie(w, cookie)
	}
	if r.stream != nil {
		if r.stream(w) != nil {
			panic(http.ErrAbortHandler) // so that the browser does not take half a file for the whole
		}
		return
	}
	w.Header().Set("Content-Length", strconv.Itoa(len(r.Body)))
	w.WriteHeader(cmp.Or(r.Status, http.StatusOK))
	_, _ = w.Write(r.Body) // there is nobody left to tell
}

func (r *request) show(name string, view any) reply {
	r.Bare = r.Bare || name == "claim" || name == "work"
	return reply{Reply: r.Show(name, view)}
}

func (r *request) download(zipName string, files []publish.File) reply {
	return reply{Reply: r.Download(zipName, files)}
}

// refuse shows one reason, and nothing else.
func (r *request) refuse(status int, err error) reply {
	r.Problems, r.Notes = problem.All(err), nil
	if r.wantsJSON() {
		m := r.Message(r.Problems[0])
		return handInResult{Error: strings.TrimSpace(m.Cause + "\n" + m.Cure)}.reply().with(status)
	}
	return r.show("refusal", nil).with(status)
}
