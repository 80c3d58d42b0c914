package web

import (
	"errors"
	"html/template"
	"math"
	"net/http"
	"path/filepath"
	"strconv"
	"time"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/layoutfile"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/sheetfile"
	"kmpdrill/internal/web/pages"
)

// localTime is the form of a datetime-local field.
const localTime = "2006-01-02T15:04"

type sheetView struct {
	desk.Sheet
	Path, Summary                string
	Template, Key, Scan, Formats pages.Choice
	Paper                        *standingView
	Classes                      pages.Choice

	Due, Attempts string
	Feedback      pages.Choice
	Assigned      *assignedView
}

type assignedView struct {
	Link, Terms  string
	Reach        reach
	Open, Closed bool // neither, once it is past due
	Standing     string
	HandedIn     int
	Seats        []seatRow
	Contested    []seatRow
}

// QR is drawn only when a page shows it, and so not for the live part.
func (v assignedView) QR(label string) template.HTML { return qrCode(v.Link, label) }

type seatRow struct {
	desk.Seat
	Who, When string
}

func sheetPage(r *request, sheet desk.Sheet) reply {
	e, err := r.desk.Exam(sheet.Code)
	if err != nil {
		return r.trouble(err)
	}
	v := sheetView{
		Sheet: sheet, Path: sheetPath(sheet.Code),
		Summary:  r.String("web.sheets.summary", e.Code, sheet.Copies, sheet.Questions, exam.Total(e.Copies[0].Questions)),
		Template: pages.Offer(r.Request.Request, "template", "web.template.", pages.OrUnset(layoutfile.Names()...)),
		Key:      pages.Offer(r.Request.Request, "key", "web.key.", pages.OrUnset(exam.KeyModes()...)),
		Formats:  pages.Offer(r.Request.Request, "format", "web.format.", publish.Formats(), publish.PDF),
		Scan:     pages.Offer(r.Request.Request, "scan", "web.scan.", pages.OrUnset("yes", "no")),
		Classes:  r.offerClasses(sheet.Class),
	}
	v.Template.Options[0].Label, v.Key.Options[0].Label = r.String("web.sheet.as-made"), r.String("web.sheet.as-made")
	if r.desk.Printed(sheet.Code) && !r.Partial { // the live part must not grade the class every few seconds
		v.Paper, v.Scan = r.standingOf(sheet.Code), pages.Offer(r.Request.Request, "scan", "web.scan.", pages.OrUnset("yes", "no"), "yes")
	}
	a, err := r.desk.Assignment(sheet.Code)
	if err == nil {
		v.Assigned, err = r.assigned(a)
	}
	if err != nil && !errors.Is(err, desk.ErrNotFound) {
		return r.trouble(err)
	}
	if v.Feedback = pages.Offer(r.Request.Request, "feedback", "web.feedback.", desk.Feedbacks(), a.Feedback); !a.Due.IsZero() {
		v.Due = a.Due.Local().Format(localTime)
	}
	if a.Attempts > 0 {
		v.Attempts = strconv.Itoa(a.Attempts)
	}
	return r.show("sheet", v)
}

func (r *request) assigned(a desk.Assignment) (*assignedView, error) {
	seats, err := r.desk.Seats(a.Code)
	v := &assignedView{
		Link: r.base() + a.Path(), Terms: a.In(r.Wording), Reach: r.reach(), Open: a.Open(time.Now()), Closed: a.Closed,
		Standing: seatsInWords(r.Words, seats), HandedIn: handedIn(seats),
	}
	for _, seat := range seats {
		row := seatRow{Seat: seat, Who: document.Printable(seat.String())}
		if !seat.Refused.IsZero() {
			row.When = desk.Clock(seat.Refused)
			v.Contested = append(v.Contested, row)
		}
		row.When = desk.Clock(seat.HandedIn)
		v.Seats = append(v.Seats, row)
	}
	return v, err
}

// assign opens the sheet for handing in, changes the terms, closes it or opens it again.
func assign(r *request, sheet desk.Sheet) error {
	a, err := r.desk.Assignment(sheet.Code)
	if err != nil && !errors.Is(err, desk.ErrNotFound) {
		return err
	}
	if do := r.Form.Get("do"); do != "" {
		a.Closed = do == "close"
	} else {
		due, dueProblem := desk.ParseDue(r.Form.Get("due"))
		attempts, attemptsProblem := desk.ParseAttempts(r.Form.Get("attempts"))
		for _, p := range []*problem.Problem{dueProblem, attemptsProblem} {
			if p != nil {
				r.Failed(p)
			}
		}
		if r.Form.Get("due") != a.Due.Local().Format(localTime) { // the field has no seconds
			if a.Due = due; !due.IsZero() && due.Before(time.Now()) {
				r.Failed(problem.New("web.sheet.past", desk.Clock(due))) // a slip of the month would show the class the answers
			}
		}
		a.Attempts = attempts
		if a.Feedback, _ = pages.Pick(r.Request.Request, "feedback", "web.feedback.", desk.Feedbacks(), desk.WhenDue); !r.OK() {
			return nil
		}
	}
	_, err = r.desk.Assign(sheet.Code, a.Terms)
	return err
}

func changeSeat(r *request, sheet desk.Sheet) error {
	for do, change := range map[string]func(string, int64) error{"release": r.desk.Release, "dismiss": r.desk.Dismiss, "remove": r.desk.Unseat} {
		if number, err := strconv.ParseInt(r.Form.Get(do), 10, 64); err == nil {
			return change(sheet.Code, number)
		}
	}
	return problem.New("web.malformed")
}

func chooseClass(r *request, sheet desk.Sheet) error {
	return r.desk.SetClass(sheet.Code, r.Number("class", 0, math.MaxInt64))
}

func printAgain(r *request, sheet desk.Sheet) reply {
	kept, err := r.desk.Exam(sheet.Code)
	if err != nil {
		return r.trouble(err)
	}
	e := *kept
	options := publish.Options{Formats: pages.PickSeveral(r.Request.Request, "format", publish.Formats()), Split: r.Checked("split"), Notify: func(note error) { r.Note(note) }}
	if len(options.Formats) == 0 && r.OK() {
		r.Failed(problem.New("web.sheets.no-format"))
	}
	template, _ := pages.Pick(r.Request.Request, "template", "web.template.", pages.OrUnset(layoutfile.Names()...), "") // a name, and never a path
	flags := r.Flags("key", "duplex", "scan")
	if template != "" {
		flags = append(flags, sheetfile.Flag{Name: "template", Value: template})
	}
	e.Notes = nil
	if !r.OK() || r.Failed(sheetfile.Override(&e, flags)) {
		return r.show("refusal", nil)
	}
	r.Note(e.Notes...)
	files, err := r.Printed(&e, options)
	if r.Failed(err) {
		return r.show("refusal", nil)
	}
	return r.download(publish.FileName(&e, e.Code+".zip"), files)
}

func downloadLinks(r *request, sheet desk.Sheet) reply {
	e, err := r.desk.Exam(sheet.Code)
	if err != nil {
		return r.trouble(err)
	}
	file, err := r.desk.LinksFile(e, r.base())
	if err != nil {
		return r.trouble(err)
	}
	return r.download("", []publish.File{file})
}

type deleteView struct {
	desk.Sheet
	Path                     string
	HandedIn, Answers, Pages int
	Files                    []string
}

func deletePage(r *request, sheet desk.Sheet) reply {
	e, examErr := r.desk.Exam(sheet.Code)
	seats, seatsErr := r.desk.Seats(sheet.Code)
	answers, filesErr := r.desk.Files(sheet.Code)
	if err := errors.Join(examErr, seatsErr, filesErr); err != nil {
		return r.trouble(err)
	}
	v := deleteView{Sheet: sheet, Path: sheetPath(sheet.Code), HandedIn: handedIn(seats), Answers: len(answers)}
	if stack, err := r.desk.Stack(sheet.Code); err == nil { // a lost printing must not keep the sheet from being deleted
		v.Pages = len(stack.Pages)
	}
	for _, path := range publish.FilesOf(e, r.desk.Dir()) {
		name, _ := filepath.Rel(r.desk.Dir(), path) // it lies inside
		v.Files = append(v.Files, name)
	}
	return r.show("delete", v)
}

func deleteSheet(r *request, sheet desk.Sheet) reply {
	if r.Form.Get("confirm") != sheet.Code {
		r.Failed(problem.New("web.delete.unconfirmed"))
		return deletePage(r, sheet).with(http.StatusBadRequest)
	}
	if err := r.desk.Delete(r.Ctx, sheet.Code); err != nil {
		return r.trouble(err)
	}
	return redirect(r.In("/desk"))
}
