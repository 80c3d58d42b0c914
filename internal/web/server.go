// Package web is the program as pages in a browser: one file for each page.
//
// It remembers nothing between requests and opens no file. Neither it nor its
// scripts know the subject: values, steps and highlights come from the packages
// that the command line uses.
package web

import (
	"context"
	"net"
	"net/http"
	"runtime"
	"time"
)

// Options say how to serve.
type Options struct {
	// Language is for a browser that asks for none that there is.
	Language string
	// Shared is set if other machines may connect, by whatever name they know this one.
	Shared bool
}

type server struct {
	Options
	pages pages
	words map[string]words // by language
	// A class set must not hold up the checks, so each has a gate of its own.
	quick, heavy *gate
}

// Handler returns the pages.
func Handler(options Options) http.Handler { return newServer(options).handler() }

func newServer(options Options) *server {
	cores := runtime.GOMAXPROCS(0)
	return &server{
		Options: options, pages: parsePages(), words: allWords(),
		quick: newGate(4*cores, mostQuickRequests, quickTime),
		heavy: newGate(min(max(1, cores/2), mostJobsAtWork), mostJobs, jobTime),
	}
}

func (s *server) handler() http.Handler {
	mux := http.NewServeMux()
	for path, page := range map[string]action{
		"/{$}": solvePage, "/build": buildPage, "/match": matchPage, "/practice": practicePage, "/check": checkPage,
		"/sheets": sheetsPage, "/grade": gradePage,
	} {
		mux.Handle("GET "+path, s.through(s.quick, page))
	}
	for path, job := range map[string]action{
		"/sheets": previewSheets, "/sheets/proof": proofSheet, "/sheets/download": downloadSheets,
		"/grade": showGrades, "/grade/download": downloadGrades,
	} {
		mux.Handle("POST "+path, s.through(s.heavy, job))
	}
	mux.Handle("GET /static/{name}", assets())
	mux.Handle("GET /favicon.ico", http.RedirectHandler("/static/icon.svg", http.StatusFound)) // for the tab of a PDF
	mux.Handle("GET /", s.refusal(http.StatusNotFound, "web.missing"))
	return s.guard(mux)
}

// Serve answers on the listener until ctx ends, which also cancels the work in hand.
func Serve(ctx context.Context, listener net.Listener, language string) error {
	server := &http.Server{
		Handler:           Handler(Options{Language: language, Shared: Shared(listener.Addr())}),
		BaseContext:       func(net.Listener) context.Context { return ctx },
		MaxHeaderBytes:    mostHeaderBytes,
		ReadHeaderTimeout: headerTime,
		ReadTimeout:       transferTime,
		WriteTimeout:      transferTime + jobTime + transferTime,
		IdleTimeout:       transferTime,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	// Browsers hold spare connections open, which Shutdown alone would wait for.
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), time.Second)
	defer cancel()
	if server.Shutdown(grace) != nil {
		return server.Close()
	}
	return nil
}
