// Package module answers a browser's requests without a server. It is the part
// of the static site that runs as WebAssembly, in a worker.
package module

import (
	"context"
	"fmt"
	"io/fs"
	"net/url"
	"slices"

	"kmpdrill/internal/problem"
	"kmpdrill/internal/web/pages"
)

// A Route is a page of a module, or something that a form is sent to.
type Route = pages.Route[*pages.Request]

// A Module is the routes that are downloaded together.
type Module struct {
	Markup fs.FS
	Routes []Route
}

// Host returns the site as the module's pages see it. Their scripts and styles are in the folder.
func (m Module) Host(folder, program string) *pages.Host {
	return &pages.Host{Site: true, Files: folder + "/", Program: program, Markup: []fs.FS{m.Markup}}
}

// A Call is a request, as the browser hands it over.
type Call struct {
	Route     string
	Post      bool
	Partial   bool
	Languages []string // the browser's, for an address that names none
	Query     string
	Fields    url.Values
	Uploads   map[string]pages.Upload
}

// Answer does what the server would do with the call.
func (m Module) Answer(host *pages.Host, call Call) (reply pages.Reply) {
	defer func() {
		if cause := recover(); cause != nil {
			reply = pages.PlainText(fmt.Sprint(cause))
			reply.Status = 500
		}
	}()
	form, _ := url.ParseQuery(call.Query) // like the server, it keeps the pairs that can be read
	r := &pages.Request{
		Words: pages.WordsFor(append([]string{form.Get("lang")}, call.Languages...)...).OnSite(),
		Ctx:   context.Background(), Host: host, Form: form, Uploads: map[string]pages.Upload{}, Partial: call.Partial,
	}
	for name, values := range call.Fields {
		if slices.ContainsFunc(values, func(v string) bool { return len(v) > pages.MostFieldBytes }) {
			return refuse(r, 413, problem.New("web.bound.field", pages.MostFieldBytes>>10).WithHint("web.bound.generate"))
		}
		form[name] = append(form[name], values...)
	}
	for name, upload := range call.Uploads {
		r.Uploads[name] = pages.Upload{Name: problem.Short(upload.Name), Data: upload.Data}
	}
	for _, route := range m.Routes {
		if route.Name == call.Route && route.Post == call.Post {
			return route.Handle(r)
		}
	}
	return refuse(r, 404, problem.New("web.missing"))
}

func refuse(r *pages.Request, status int, why error) pages.Reply {
	r.Failed(why)
	reply := r.Refusal()
	reply.Status = status
	return reply
}
