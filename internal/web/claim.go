package web

import (
	"errors"
	"net/http"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
)

// seatCookie holds a student's token. A claim sets it for the class's link and for their own.
const seatCookie = "kmpdrill-seat"

type claimView struct {
	Title, Terms string
	exam.Student
}

// assignment finds that of a class link, and words the page as its sheet is worded.
func (r *request) assignment() (a desk.Assignment, v claimView, err error) {
	if a, err = r.server.Desk.AssignmentAt(r.incoming.PathValue("token")); err != nil {
		return a, v, err
	}
	e, err := r.studentsExam(a.Code)
	if err != nil {
		return a, v, err
	}
	return a, claimView{Title: titleOf(r.Words, e), Terms: a.In(r.Wording)}, nil
}

func (r *request) heldToken() string {
	if cookie, err := r.incoming.Cookie(seatCookie); err == nil {
		return cookie.Value
	}
	return ""
}

// claimPage asks who the student is, unless their browser holds a copy.
func claimPage(r *request) reply {
	a, v, err := r.assignment()
	if err != nil {
		return r.studentsTrouble(err)
	}
	if seat, err := r.server.Desk.SeatAt(r.heldToken()); err == nil && seat.Code == a.Code && !r.Checked("other") {
		return redirect(r.keepingLanguage(seat.Path()))
	}
	return r.show("claim", v)
}

func claim(r *request) reply {
	a, v, err := r.assignment()
	if err != nil {
		return r.studentsTrouble(err)
	}
	v.Student = exam.Student{ID: norm.NFKC.String(oneLine(r.Form.Get("id"))), Name: oneLine(r.Form.Get("name"))}
	refuse := func(status int, key string) reply {
		r.Failed(problem.New(key))
		return r.show("claim", v).with(status)
	}
	if v.Name == "" || utf8.RuneCountInString(v.Name+v.ID) > limit.Label {
		return refuse(http.StatusBadRequest, "web.claim.nameless")
	}
	subjects := []string{"/" + marking.StudentKey(v.Student), "+" + marking.NameKey(v.Name)}
	wait, ok := r.server.guesses.try(a.Token, subjects...)
	if !ok {
		return refuse(http.StatusTooManyRequests, "web.claim.hurried")
	}
	time.Sleep(wait) // hanging up must not free the place for the next guess
	seat, outcome, err := r.server.Desk.Claim(a, v.Student, r.heldToken())
	switch {
	case err != nil:
		return r.studentsTrouble(err)
	case outcome == desk.Unlisted:
		return refuse(http.StatusForbidden, "web.claim.unlisted")
	case outcome == desk.Taken:
		return refuse(http.StatusConflict, "web.claim.taken")
	case outcome == desk.TooLate:
		return refuse(http.StatusConflict, "work.closed")
	}
	r.server.guesses.proven(a.Token, subjects...)
	return redirect(r.keepingLanguage(seat.Path())).setting(
		r.server.cookie(r.incoming, seatCookie, seat.Token, a.Path()), r.server.cookie(r.incoming, seatCookie, seat.Token, seat.Path()))
}

// oneLine drops what cannot be seen from what a student typed.
func oneLine(typed string) string {
	visible := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && !unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, strings.ToValidUTF8(typed, ""))
	return norm.NFC.String(strings.Join(strings.Fields(visible), " "))
}

// studentsTrouble tells a student of an error without the server's paths.
func (r *request) studentsTrouble(err error) reply {
	status, p := studentsProblem(err)
	if status == http.StatusServiceUnavailable && r.incoming.Method != http.MethodPost {
		p = p.WithHint("web.work.unshown")
	}
	return r.refuse(status, p)
}

func studentsProblem(err error) (status int, p *problem.Problem) {
	if refusal, ok := errors.AsType[desk.Refusal](err); ok {
		return http.StatusConflict, refusal.Problem
	}
	if errors.Is(err, desk.ErrNotFound) {
		return http.StatusNotFound, problem.New("web.work.unknown")
	}
	return http.StatusServiceUnavailable, problem.New("web.work.failed", problem.All(err)[0].Cause)
}
