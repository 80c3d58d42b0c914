package pages

import (
	"embed"
	"html/template"
	"io/fs"
	"strings"
	"sync"
)

//go:embed html
var frame embed.FS

// A Route is a page, or something that a page's form is sent to.
type Route[R any] struct {
	Name   string // such as "match" or "sheets/download"
	Post   bool
	Handle func(R) Reply
}

// A Host is where pages are shown: the server, or the static site.
type Host struct {
	// Site is set for the static site, where each page is a file in one folder.
	Site bool
	// FrameOnly is set for those files, which show a frame until the rest has been downloaded.
	FrameOnly bool
	// Program is the address at which a reader of the site gets the program. It may be empty.
	Program string
	// Files is what the address of a script or a style sheet starts with.
	Files string
	// Markup has html/NAME.html for each page, and html/parts for what they
	// share. A later one may fill in the blocks of an earlier one's page.
	Markup []fs.FS

	mu     sync.Mutex
	parsed map[string]*template.Template
}

// Address returns where a route is.
func (h *Host) Address(name string) string {
	switch {
	case !h.Site:
		return "/" + strings.TrimPrefix(name, "solve")
	case name == "solve":
		return "index.html"
	}
	return name + ".html"
}

// template parses a page when it is first shown, since a browser shows only one.
func (h *Host) template(name string) *template.Template {
	h.mu.Lock()
	defer h.mu.Unlock()
	if t, ok := h.parsed[name]; ok {
		return t
	}
	t := template.New("").Funcs(template.FuncMap{"rowClass": rowClass})
	for _, files := range []string{"html/parts/*.html", "html/" + name + ".html"} {
		for _, markup := range append([]fs.FS{frame}, h.Markup...) {
			if found, _ := fs.Glob(markup, files); found != nil { // the patterns are well formed
				template.Must(t.ParseFS(markup, found...))
			}
		}
	}
	if h.parsed == nil {
		h.parsed = map[string]*template.Template{}
	}
	h.parsed[name] = t
	return t
}
