// Package web serves the pages of learning and teaching, and has those that need
// a desk: one file for each.
//
// It keeps what it must on a desk, and opens no other file. Neither it nor its
// scripts know the subject: values, steps and highlights come from the packages
// that the command line uses.
package web

import (
	"context"
	"io/fs"
	"net"
	"net/http"
	"runtime"
	"sync/atomic"
	"time"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/progress"
	"kmpdrill/internal/web/learning"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/web/teaching"
)

// Options say how to serve.
type Options struct {
	// Language is for a browser that asks for none that there is.
	Language string
	// Shared is set if other machines may connect, by whatever name they know this one.
	Shared bool
	// URL, if not empty, is the address that students open, as [ParseBase] returns it.
	URL string
	// Exam closes the pages that solve to all but the teacher.
	Exam bool
	// Desk is nil if nothing can be stored. Key lets the teacher in to it.
	Desk *desk.Desk
	Key  string
}

type server struct {
	Options
	host pages.Host
	// A class set must not hold up the checks, nor either of them a class that
	// is handing in, so each has a gate of its own.
	quick, learners, heavy, teacher, claims, students, scans, photos *gate

	network  network
	guesses  throttle
	scanning atomic.Pointer[progress.Meter] // of the teacher's upload that is being read
}

// Handler returns the pages.
func Handler(options Options) http.Handler { return newServer(options).handler() }

func newServer(options Options) *server {
	cores := runtime.GOMAXPROCS(0)
	return &server{
		Options: options, network: network{interfaces: LocalInterfaces},
		host:     pages.Host{Files: "/static/", Markup: []fs.FS{learning.Markup, teaching.Markup, markup}},
		quick:    newGate(4*cores, mostQuickRequests, quickTime),
		learners: newGate(cores, mostLearnersRequests, quickTime),
		heavy:    newGate(min(max(1, cores/2), mostJobsAtWork), mostJobs, jobTime),
		teacher:  newGate(mostJobsAtWork, mostTeachersRequests, jobTime).takingForms(pages.MostBodyBytes),
		claims:   newGate(mostStudentsAtWork, mostStudentsRequests, transferTime).takingForms(mostClaimBytes),
		students: newGate(mostStudentsAtWork, mostStudentsRequests, transferTime).takingForms(limit.SubmissionBytes),
		scans:    newGate(1, mostJobs, scanTime).takingPictures(mostScanBytes),
		photos:   newGate(max(1, cores/2), mostPhotoRequests, pictureTime).takingPictures(limit.PhotoBytes),
	}
}

func (s *server) handler() http.Handler {
	mux := http.NewServeMux()
	for _, route := range learning.Routes() {
		g := s.quick
		if route.Post {
			g = s.learners
		}
		s.open(mux, route.Name, route.Post, g, func(r *request) reply { return reply{Reply: route.Handle(r.Request.Request)} })
	}
	for _, route := range teaching.Routes() {
		g, onDesk := s.quick, map[string]action{"sheets": sheetsPageOfDesk, "grade": gradePageOfDesk}[route.Name]
		if route.Post {
			g, onDesk = s.heavy, map[string]action{"grade": gradeOnDesk}[route.Name]
		}
		s.open(mux, route.Name, route.Post, g, func(r *request) reply {
			if r.desk != nil && onDesk != nil {
				return onDesk(r)
			}
			return reply{Reply: route.Handle(r.Request)}
		})
	}
	if s.Desk != nil {
		mux.Handle("GET /class/{token}", s.through(s.claims, claimPage))
		mux.Handle("POST /class/{token}", s.through(s.claims, claim))
		mux.Handle("GET /work/{token}", s.through(s.students, workPage))
		mux.Handle("POST /work/{token}", s.through(s.students, handIn))
		mux.Handle("POST /work/{token}/check", s.through(s.students, proofread))
		mux.Handle("POST /work/{token}/photos", s.forStudent(s.through(s.photos, handInPhotos)))
		mux.Handle("GET /work/{token}/pages/{id}", s.through(s.students, returnedPicture))
	}
	mux.Handle("GET /static/{name}", assets())
	mux.Handle("GET /favicon.ico", http.RedirectHandler("/static/icon.svg", http.StatusFound)) // for the tab of a PDF
	mux.Handle("GET /", s.refusal(http.StatusNotFound, "web.missing"))

	all, forTeacher := http.NewServeMux(), s.deskRoutes()
	all.Handle("/", mux)
	all.Handle("/desk", forTeacher)
	all.Handle("/desk/", forTeacher)
	return s.guard(s.takingKey(all))
}

// open adds a route that needs no key, but for an exam.
func (s *server) open(mux *http.ServeMux, name string, post bool, g *gate, act action) {
	method, path := http.MethodGet, s.host.Address(name)
	if post {
		method = http.MethodPost
	}
	if path == "/" {
		path = "/{$}"
	}
	mux.Handle(method+" "+path, s.unlessExam(s.through(g, act)))
}

// A Server is ready to answer on a listener.
type Server struct {
	pages    *server
	listener net.Listener
	http     *http.Server
}

// NewServer sets Shared by the listener. Work in hand is cancelled when ctx ends.
func NewServer(ctx context.Context, listener net.Listener, options Options) *Server {
	options.Shared = Shared(listener.Addr())
	s := &Server{pages: newServer(options), listener: listener}
	s.http = &http.Server{
		Handler:           s.pages.handler(),
		BaseContext:       func(net.Listener) context.Context { return ctx },
		MaxHeaderBytes:    mostHeaderBytes,
		ReadHeaderTimeout: headerTime,
		ReadTimeout:       transferTime,
		WriteTimeout:      transferTime + jobTime + transferTime,
		IdleTimeout:       transferTime,
	}
	s.pages.network.listening = listener.Addr()
	s.pages.network.serve = func(added net.Listener) { _ = s.http.Serve(added) } // it ends when the teacher closes it
	return s
}

// Reopen listens on the network again if the teacher had opened the desk to it,
// so that links outlast a restart. It returns the addresses that it has added.
func (s *Server) Reopen() ([]string, error) {
	if d := s.pages.Desk; d == nil || s.pages.Shared || d.Setting(desk.Shared) == "" {
		return nil, nil
	}
	err := s.pages.network.open()
	return s.pages.network.opened(), err
}

// Serve answers until ctx ends.
func (s *Server) Serve(ctx context.Context) error {
	if s.pages.Desk != nil {
		_ = s.pages.noteAddress() // on a full disk, what is there can still be read
	}
	failed := make(chan error, 1)
	go func() { failed <- s.http.Serve(s.listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	// Browsers hold spare connections open, which Shutdown alone would wait for.
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), time.Second)
	defer cancel()
	if s.http.Shutdown(grace) != nil {
		return s.http.Close()
	}
	return nil
}
