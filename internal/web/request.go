package web

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"maps"
	"mime"
	"net/http"
	"net/url"
	"time"

	"golang.org/x/text/language"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/web/teaching"
)

// partHeader is set by the script when it wants a page's result alone.
const partHeader = "Kmpdrill-Part"

// A request is a page's request, with what only a server knows of it.
type request struct {
	teaching.Request
	server   *server
	incoming *http.Request
	desk     *desk.Desk // nil unless the request has the key
	json     []byte     // the body, if it is JSON
	spool    *spool     // takes the uploads, if they are pictures
	arrived  time.Time  // when the body was all there
}

func (s *server) request(incoming *http.Request) *request {
	r := &request{server: s, incoming: incoming}
	r.Request.Request = &pages.Request{
		Words: s.wordsFor(incoming), Host: &s.host, Ctx: incoming.Context(), Partial: incoming.Header.Get(partHeader) != "",
		Form: incoming.URL.Query(), Uploads: map[string]pages.Upload{}, Teacher: s.holdsKey(incoming),
	}
	if r.Bare = s.Exam && !r.Teacher; r.Teacher {
		r.desk, r.Keeper = s.Desk, keeper{s.Desk, r}
	}
	return r
}

// wordsFor goes by the address, then the browser, then the program.
func (s *server) wordsFor(r *http.Request) pages.Words {
	wanted := []string{r.URL.Query().Get("lang")}
	accepted, _, _ := language.ParseAcceptLanguage(r.Header.Get("Accept-Language")) // a malformed one asks for nothing
	for _, tag := range accepted {
		wanted = append(wanted, tag.String())
	}
	return pages.WordsFor(append(wanted, s.Language)...)
}

// readBody reads a posted form into memory. ParseMultipartForm would put large
// files on the disk.
func (r *request) readBody(w http.ResponseWriter, g *gate) (status int, err error) {
	posted := r.incoming
	posted.Body = http.MaxBytesReader(w, posted.Body, g.bodyBytes)
	if g.plainForms && mediaType(posted) != "multipart/form-data" {
		err = r.readPlain(posted)
	} else if err = r.readParts(posted); err == nil {
		// Only at the body's end does the server start to notice a hang-up.
		_, err = io.Copy(io.Discard, posted.Body)
	}
	if _, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return http.StatusRequestEntityTooLarge, g.tooLarge()
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return http.StatusServiceUnavailable, problem.New("web.spool", problem.Reason(failed))
	}
	if p, ok := errors.AsType[*problem.Problem](err); ok {
		return http.StatusRequestEntityTooLarge, p
	}
	if err != nil {
		return http.StatusBadRequest, problem.New("web.malformed")
	}
	return http.StatusOK, nil
}

func (g *gate) tooLarge() *problem.Problem {
	switch {
	case g.pictures:
		return problem.New("web.bound.pictures", int(g.bodyBytes>>20))
	case g.bodyBytes < pages.MostBodyBytes:
		return problem.New("web.bound.submission", int(g.bodyBytes>>10))
	}
	return problem.New("web.bound.body", pages.MostBodyBytes>>20)
}

func mediaType(r *http.Request) string {
	media, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")) // a malformed one is none
	return media
}

func isJSON(r *http.Request) bool { return mediaType(r) == "application/json" }

// readPlain reads a URL-encoded form, or JSON. It takes a brace for JSON too,
// which curl calls a form unless it is told otherwise.
func (r *request) readPlain(posted *http.Request) error {
	data, err := io.ReadAll(posted.Body)
	if err != nil {
		return err
	}
	if isJSON(posted) || bytes.HasPrefix(data, []byte("{")) {
		r.json = data
		return nil
	}
	fields, err := url.ParseQuery(string(data))
	maps.Copy(r.Form, fields)
	return err
}

func (r *request) readParts(posted *http.Request) error {
	parts, err := posted.MultipartReader()
	if err != nil {
		return err
	}
	for fields := 0; fields <= mostFields; {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a wrapped one is a body that was cut short
			return nil
		} else if err != nil {
			return err
		}
		if r.spool != nil && part.FileName() != "" {
			if err := r.spool.add(part.FileName(), part); err != nil {
				return err
			}
			continue
		}
		fields++
		switch data, err := io.ReadAll(io.LimitReader(part, pages.MostBodyBytes)); {
		case err != nil:
			return err
		case part.FileName() != "":
			r.Uploads[part.FormName()] = pages.Upload{Name: problem.Short(part.FileName()), Data: data}
		case len(data) > pages.MostFieldBytes:
			return problem.New("web.bound.field", pages.MostFieldBytes>>10).WithHint("web.bound.generate")
		default:
			r.Form.Add(part.FormName(), string(data))
		}
	}
	return problem.New("web.malformed")
}
