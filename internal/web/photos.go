package web

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"
	"time"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/paper"
)

// forStudent refuses an unknown link before its body is read.
func (s *server) forStudent(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, incoming *http.Request) {
		if _, err := s.Desk.SeatAt(incoming.PathValue("token")); err != nil {
			s.request(incoming).studentsTrouble(err).send(w)
			return
		}
		next.ServeHTTP(w, incoming)
	})
}

// handInPhotos stores nothing while there is something to warn of, unless the student says "anyway".
func handInPhotos(r *request) reply {
	w, err := r.work()
	if err != nil {
		return r.studentsTrouble(err)
	}
	// Photos that are sent again after a lost receipt are no further attempt, so those are counted later.
	if err := w.assignment.Refusal(desk.Seat{}, r.arrived); err != nil {
		return r.studentsTrouble(err)
	}
	photos, err := r.server.Desk.ReadPhotos(r.Ctx, w.Seat, r.spool.sources)
	if err != nil {
		return r.studentsTrouble(err)
	}
	var result handInResult
	for _, page := range photos.Strays {
		m := r.Message(page.Reason)
		result.Warnings = append(result.Warnings, warning{Text: r.String("web.photos.stray", document.Printable(page.File), oneSentence(r.Words, m))})
	}
	for _, number := range photos.Missing {
		result.Warnings = append(result.Warnings, warning{Text: r.String("web.photos.missing", number)})
	}
	if len(photos.Pages) == 0 {
		result.Error = r.String("web.photos.none")
		return result.reply().with(http.StatusUnprocessableEntity)
	}
	if result.Warnings != nil && !r.Checked("anyway") {
		return result.reply()
	}
	receipt, err := r.server.Desk.HandInPhotos(w.Seat, photos, r.arrived.Truncate(time.Millisecond))
	if err != nil {
		return r.studentsTrouble(err)
	}
	return handInResult{Receipt: receipt.Number}.reply()
}

// returnedPages are the student's own scanned pages, marked.
func (r *request) returnedPages(w work, s marking.Graded) (figures []figure) {
	pages, _ := r.server.Desk.PagesOf(w.Code, s.Submission) // they have just been graded
	for _, p := range pages {
		f := markedPage(r.Words, p, s)
		f.Picture, f.Link = pictureAddress(fmt.Sprint(w.Path(), "/pages/", p.ID), p), ""
		figures = append(figures, f)
	}
	return figures
}

// returnedPicture sends a page to its own student alone.
func returnedPicture(r *request) reply {
	w, err := r.work()
	if err != nil {
		return r.studentsTrouble(err)
	}
	graded, err := r.server.Desk.Result(w.Seat)
	if graded != nil && w.assignment.ShowsFeedback(time.Now()) {
		pages, _ := r.server.Desk.PagesOf(w.Code, graded.Submission) // they have just been graded
		if i := slices.IndexFunc(pages, func(p *paper.Page) bool { return p.ID == r.pathID() }); i >= 0 {
			return r.picture(r.server.Desk.Picture(pages[i]))
		}
	}
	return r.studentsTrouble(cmp.Or(err, desk.ErrNotFound))
}
