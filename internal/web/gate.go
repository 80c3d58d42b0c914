package web

import (
	"context"
	"errors"
	"net/http"
	"time"

	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/web/pages"
)

// A gate bounds how many requests are in hand, how many of them are at work,
// and for how long. Each works on one core.
type gate struct {
	places, workers chan struct{}
	patience        time.Duration
	bodyBytes       int64
	plainForms      bool // it takes URL-encoded forms and JSON, besides multipart forms
	pictures        bool // its uploads are too large for memory, and slow to come
}

func newGate(workers, places int, patience time.Duration) *gate {
	return &gate{places: make(chan struct{}, places), workers: make(chan struct{}, workers), patience: patience, bodyBytes: pages.MostBodyBytes}
}

func (g *gate) takingPictures(bodyBytes int64) *gate {
	g.bodyBytes, g.pictures = bodyBytes, true
	return g
}

func (g *gate) takingForms(bodyBytes int64) *gate {
	g.bodyBytes, g.plainForms = bodyBytes, true
	return g
}

// An action works out the whole reply to a request, so that a failure never
// leaves half a page or half a file.
type action func(*request) reply

// through runs an action when its turn comes. A slow connection holds a place
// while it uploads or downloads, but keeps nobody from working.
func (s *server) through(g *gate, act action) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, incoming *http.Request) {
		r := s.request(incoming)
		select {
		case g.places <- struct{}{}:
			defer func() { <-g.places }()
		default:
			w.Header().Set("Retry-After", "5")
			r.refuse(http.StatusServiceUnavailable, problem.New("web.busy")).send(w)
			return
		}
		if g.pictures {
			r.spool = new(spool)
			defer r.spool.close()
			allowTime(w, pictureTime, g.patience)
		}
		if incoming.Method == http.MethodPost {
			if status, err := r.readBody(w, g); err != nil {
				r.refuse(status, err).send(w)
				return
			}
		}
		r.arrived = time.Now()
		g.work(r, act).send(w)
	})
}

func (g *gate) work(r *request, act action) reply {
	var cancel context.CancelFunc
	r.Ctx, cancel = context.WithTimeout(limit.WithCores(r.Ctx, 1), g.patience)
	defer cancel()
	select {
	case g.workers <- struct{}{}:
		defer func() { <-g.workers }()
		if done := act(r); r.Ctx.Err() == nil {
			return done
		}
	case <-r.Ctx.Done():
	}
	if errors.Is(r.Ctx.Err(), context.DeadlineExceeded) {
		return r.refuse(http.StatusServiceUnavailable, problem.New("web.slow", int(g.patience.Seconds())))
	}
	return r.refuse(http.StatusServiceUnavailable, problem.New("web.stopped"))
}

// allowTime replaces the server's limits on one request.
func allowTime(w http.ResponseWriter, upload, work time.Duration) {
	// Either fails only where there are no limits.
	_ = http.NewResponseController(w).SetReadDeadline(time.Now().Add(upload + work)) // which would also cancel the work
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(upload + work + transferTime))
}
