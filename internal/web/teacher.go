package web

import (
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/problem"
)

// keyField carries the desk's key in the link that serve prints and opens.
const keyField = "key"

// KeyLink returns the address of a page that lets its visitor in as the teacher.
func KeyLink(page, key string) string { return page + "?" + keyField + "=" + key }

// keyCookie differs from desk to desk, since browsers share cookies between ports.
func (s *server) keyCookie() string {
	return fmt.Sprintf("kmpdrill-%.4x", sha256.Sum256([]byte(s.Key)))
}

func (s *server) isKey(offered string) bool {
	return s.Desk != nil && s.Key != "" && subtle.ConstantTimeCompare([]byte(offered), []byte(s.Key)) == 1
}

// holdsKey never goes by where a request comes from: behind a proxy, all come from loopback.
func (s *server) holdsKey(r *http.Request) bool {
	if cookie, err := r.Cookie(s.keyCookie()); err == nil && s.isKey(cookie.Value) {
		return true
	}
	key, bearer := strings.CutPrefix(r.Header.Get("Authorization"), "Bearer ")
	return bearer && s.isKey(key)
}

// takingKey moves the key from the address, where a projector would show it, into a cookie.
func (s *server) takingKey(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		query := r.URL.Query()
		if r.Method != http.MethodGet || !s.isKey(query.Get(keyField)) {
			next.ServeHTTP(w, r)
			return
		}
		query.Del(keyField)
		bare := url.URL{Path: "/" + strings.TrimLeft(r.URL.Path, `/\`), RawQuery: query.Encode()}
		redirect(bare.String()).setting(s.cookie(r, s.keyCookie(), s.Key, "/")).send(w)
	})
}

// cookie makes one that scripts cannot read, and that other sites' forms do not send.
func (s *server) cookie(r *http.Request, name, value, path string) *http.Cookie {
	const year = 365 * 24 * 60 * 60
	secure := r.Header.Get("X-Forwarded-Proto") == "https" || s.URL == "https://"+r.Host
	return &http.Cookie{Name: name, Value: value, Path: path, MaxAge: year, HttpOnly: true, Secure: secure, SameSite: http.SameSiteLaxMode}
}

// forTeacher refuses a request without the key before its body is read.
func (s *server) forTeacher(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case s.holdsKey(r):
			next.ServeHTTP(w, r)
		case s.Desk == nil:
			s.refusal(http.StatusForbidden, "web.desk.none").ServeHTTP(w, r)
		default:
			s.refusal(http.StatusForbidden, "web.desk.locked").ServeHTTP(w, r)
		}
	})
}

// unlessExam closes a page that could solve a question, to all but the teacher.
func (s *server) unlessExam(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if s.Exam && !s.holdsKey(r) {
			s.refusal(http.StatusForbidden, "web.exam").ServeHTTP(w, r)
			return
		}
		next.ServeHTTP(w, r)
	})
}

// leave forgets the key, for a teacher at a machine that others use.
func leave(r *request) reply {
	cookie := r.server.cookie(r.incoming, r.server.keyCookie(), "", "/")
	cookie.MaxAge = -1
	return redirect(r.In("/")).setting(cookie)
}

// trouble is the page for an error of the desk.
func (r *request) trouble(err error) reply {
	if errors.Is(err, desk.ErrNotFound) {
		return r.refuse(http.StatusNotFound, worded(err))
	}
	return r.refuse(http.StatusServiceUnavailable, err)
}

// worded gives words to the one error of the desk that has none.
func worded(err error) error {
	if errors.Is(err, desk.ErrNotFound) {
		return problem.New("web.desk.missing")
	}
	return err
}
