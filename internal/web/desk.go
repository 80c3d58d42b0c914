package web

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"path/filepath"
	"slices"
	"time"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/web/teaching"
)

// deskRoutes are the teacher's. The key has been checked before any of them.
func (s *server) deskRoutes() http.Handler {
	mux := http.NewServeMux()
	for route, act := range map[string]action{
		"GET /desk": deskPage, "GET /desk/backup": backUp, "POST /desk/leave": leave,

		"GET /desk/sheets/{code}":           onSheet(sheetPage),
		"POST /desk/sheets/{code}/assign":   changingSheet(assign),
		"POST /desk/sheets/{code}/seat":     changingSheet(changeSeat),
		"POST /desk/sheets/{code}/class":    changingSheet(chooseClass),
		"POST /desk/sheets/{code}/network":  changingSheet(changeNetwork),
		"GET /desk/sheets/{code}/links":     onSheet(downloadLinks),
		"GET /desk/sheets/{code}/projector": onSheet(projectorPage),
		"GET /desk/sheets/{code}/delete":    onSheet(deletePage),
		"POST /desk/sheets/{code}/delete":   onSheet(deleteSheet),

		"GET /desk/sheets/{code}/review/{key}": onSheet(submissionPage),
		"POST /desk/sheets/{code}/decide":      onSheet(decide),
		"GET /desk/sheets/{code}/files/{id}":   onSheet(downloadAnswers),
		"POST /desk/sheets/{code}/files/{id}":  onSheet(countAnswers),

		"GET /desk/scans": scansPage, "GET /desk/scans/progress": scanProgress, "POST /desk/scans/clear": clearStrays,
		"GET /desk/sheets/{code}/cells":       onStack(wallPage),
		"POST /desk/sheets/{code}/cells":      onStack(settleCells),
		"GET /desk/sheets/{code}/pages/{id}":  onPage(scannedPage),
		"POST /desk/sheets/{code}/pages/{id}": onPage(decideOnPage),

		"POST /desk/classes":              saveClass,
		"GET /desk/classes/{id}":          onClass(classPage),
		"POST /desk/classes/{id}":         saveClass,
		"POST /desk/classes/{id}/delete":  onClass(deleteClass),
		"GET /desk/classes/{id}/workbook": onClass(downloadHistory),
	} {
		mux.Handle(route, s.through(s.teacher, act))
	}
	for route, act := range map[string]action{ // a page asks for hundreds of these at once
		"GET /desk/scans/strays/{id}": strayPicture, "GET /desk/sheets/{code}/pages/{id}/picture": onPage(pagePicture),
		"GET /desk/sheets/{code}/pages/{id}/tiles": onPage(tilesPicture),
	} {
		mux.Handle(route, s.through(s.quick, act))
	}
	mux.Handle("POST /desk/scans", s.through(s.scans, readScans))
	mux.Handle("POST /desk/sheets", s.through(s.heavy, keepSheet))
	mux.Handle("POST /desk/sheets/{code}/print", s.through(s.heavy, onSheet(printAgain)))
	mux.Handle("/", s.refusal(http.StatusNotFound, "web.missing"))
	return s.forTeacher(mux)
}

func sheetPath(code string) string { return "/desk/sheets/" + code }

func classPath(id int64) string { return fmt.Sprint("/desk/classes/", id) }

// sheet finds a sheet, which may have been made in a terminal a moment ago.
func (r *request) sheet(code string) (desk.Sheet, error) {
	if _, err := r.desk.Exam(code); err != nil {
		return desk.Sheet{}, err
	}
	return r.desk.Sheet(code)
}

func onSheet(act func(*request, desk.Sheet) reply) action {
	return func(r *request) reply {
		sheet, err := r.sheet(r.incoming.PathValue("code"))
		if err != nil {
			return r.trouble(err)
		}
		return act(r, sheet)
	}
}

// changingSheet goes back to the sheet's page after a change, or shows it with what went wrong.
func changingSheet(change func(*request, desk.Sheet) error) action {
	return onSheet(func(r *request, sheet desk.Sheet) reply {
		if r.Failed(change(r, sheet)) || !r.OK() {
			return sheetPage(r, sheet)
		}
		return redirect(r.In(sheetPath(sheet.Code)))
	})
}

type deskView struct {
	Folder  string
	Sheets  []sheetRow
	Classes []classRow
}

type sheetRow struct {
	desk.Sheet
	Date, ClassName string
	Standing        string // of handing in, if it is assigned
	Open            bool
	Scanned         bool
}

type classRow struct {
	desk.Class
	Sheets int
}

func deskPage(r *request) reply {
	sheets, notes, err := r.desk.Sheets()
	if err != nil {
		return r.trouble(err)
	}
	classes, err := r.desk.Classes()
	if err != nil {
		return r.trouble(err)
	}
	scanned, err := r.desk.Scanned()
	r.Failed(err)
	r.Note(notes.Err())
	var v deskView
	v.Folder, _ = filepath.Abs(r.desk.Dir()) // it has been opened by that path
	for _, class := range classes {
		v.Classes = append(v.Classes, classRow{Class: class})
	}
	for _, sheet := range sheets {
		row := sheetRow{Sheet: sheet, Date: sheet.Made.Local().Format(time.DateOnly), Scanned: slices.Contains(scanned, sheet.Code)}
		for i, class := range classes {
			if class.ID == sheet.Class {
				row.ClassName = class.Name
				v.Classes[i].Sheets++
			}
		}
		if a, err := r.desk.Assignment(sheet.Code); err == nil {
			seats, err := r.desk.Seats(sheet.Code)
			r.Failed(err)
			row.Standing, row.Open = r.String("web.desk.online", handedIn(seats), len(seats)), a.Open(time.Now())
		} else if !errors.Is(err, desk.ErrNotFound) {
			r.Failed(err)
		}
		v.Sheets = append(v.Sheets, row)
	}
	return r.show("desk", v)
}

// seatsInWords says how many have handed in.
func seatsInWords(w pages.Words, seats []desk.Seat) string {
	return w.String("web.desk.standing", handedIn(seats), len(seats))
}

func handedIn(seats []desk.Seat) (count int) {
	for _, seat := range seats {
		count += min(seat.Attempts, 1)
	}
	return count
}

func backUp(r *request) reply {
	files, err := r.desk.Backup()
	if err != nil {
		return r.trouble(err)
	}
	if len(files) == 1 {
		return r.refuse(http.StatusOK, problem.New("web.desk.bare"))
	}
	// With its scans a desk may be too large for memory. The request's context outlasts the turn at the gate.
	stream := func(out io.Writer) error { return teaching.Pack(r.incoming.Context(), out, files) }
	return reply{stream: stream, Reply: pages.Reply{Header: teaching.Attachment("kmpdrill-" + time.Now().Format(time.DateOnly) + ".zip")}}
}
