package web

import (
	"errors"
	"fmt"
	"html/template"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
)

// offerClasses makes a control with the desk's classes, after "0" for none.
func (r *request) offerClasses(chosen int64) pages.Choice {
	classes, err := r.desk.Classes()
	r.Failed(err)
	c := pages.Choice{Name: "class", Label: r.String("web.field.class"), Options: []pages.Option{{Value: "0", Label: r.String("web.class.none")}}}
	for _, class := range classes {
		label := r.String("web.class.option", class.Name, len(class.Students))
		c.Options = append(c.Options, pages.Option{Value: strconv.FormatInt(class.ID, 10), Label: label, Chosen: class.ID == chosen})
	}
	return c
}

// pathID is 0, which names nothing, for what is no number.
func (r *request) pathID() int64 {
	id, _ := strconv.ParseInt(r.incoming.PathValue("id"), 10, 64)
	return id
}

func onClass(act func(*request, desk.Class) reply) action {
	return func(r *request) reply {
		class, err := r.desk.Class(r.pathID())
		if err != nil {
			return r.trouble(err)
		}
		return act(r, class)
	}
}

// saveClass adds a class, or renames one and replaces its list if there is a new one.
func saveClass(r *request) reply {
	var class desk.Class
	again := func() reply { return deskPage(r) }
	if r.incoming.PathValue("id") != "" {
		stored, err := r.desk.Class(r.pathID())
		if err != nil {
			return r.trouble(err)
		}
		class, again = stored, func() reply { return classPage(r, stored) }
	}
	class.Name = oneLine(r.Form.Get("name"))
	if students := r.Roster(); students != nil {
		class.Students = students
	}
	switch length := utf8.RuneCountInString(class.Name); {
	case !r.OK():
	case len(class.Students) == 0:
		r.Failed(problem.New("web.class.empty"))
	case len(class.Students) > limit.Copies:
		r.Failed(problem.New("roster.many", len(class.Students), limit.Copies))
	case length > limit.Label:
		r.Failed(problem.New("value.long", r.String("web.field.name"), length, limit.Label))
	}
	if !r.OK() {
		return again()
	}
	id, err := r.desk.SaveClass(class, r.String("web.class.unnamed"))
	if err == nil {
		class, err = r.desk.Class(id)
	}
	switch {
	case r.Failed(err):
		return again()
	case len(r.Notes) > 0: // on how the list was read, which a redirection would lose
		return classPage(r, class)
	}
	return redirect(r.In(classPath(id)))
}

func deleteClass(r *request, class desk.Class) reply {
	if !r.Checked("confirm") {
		r.Failed(problem.New("web.delete.unconfirmed"))
		return classPage(r, class)
	}
	if err := r.desk.DeleteClass(class.ID); err != nil {
		return r.trouble(err)
	}
	return redirect(r.In("/desk"))
}

type classView struct {
	desk.Class
	Path   string
	Sheets []classSheet
	Rows   []progressRow
	Slips  []pages.SlipBar
}

type classSheet struct {
	desk.Sheet
	Date, Mean string
	Percent    int
}

type progressRow struct {
	ID, Name, Mean string
	Scores         []progressCell
	Trend          template.HTML
	Slips          []string
}

type progressCell struct {
	Score   string // empty if nothing was handed in
	Pending bool
}

// history grades the class's sheets, the oldest first. It leaves out those for which nothing has come in.
func (r *request) history(class desk.Class) (marking.History, []desk.Sheet, error) {
	all, _, err := r.desk.Sheets()
	var sheets []desk.Sheet
	var graded []*marking.Grades
	for i := len(all) - 1; i >= 0; i-- {
		if all[i].Class != class.ID {
			continue
		}
		g, gradingErr := r.desk.Grades(all[i].Code)
		if err = errors.Join(err, gradingErr); gradingErr == nil && len(g.Students) > 0 && g.WrongSheet() == nil {
			sheets, graded = append(sheets, all[i]), append(graded, g)
		}
	}
	return marking.NewHistory(class.Students, graded), sheets, err
}

func classPage(r *request, class desk.Class) reply {
	h, sheets, err := r.history(class)
	r.Failed(err)
	v := classView{Class: class, Path: classPath(class.ID)}
	for i, sheet := range sheets {
		s := classSheet{Sheet: sheet, Date: sheet.Made.Local().Format(time.DateOnly), Mean: feedback.Percent(h.Mean(i))}
		if !math.IsNaN(h.Mean(i)) {
			s.Percent = int(math.Round(100 * h.Mean(i)))
		}
		v.Sheets = append(v.Sheets, s)
	}
	for _, p := range h.Students {
		row := progressRow{ID: document.Printable(p.ID), Name: document.Printable(p.Name), Mean: feedback.Percent(p.Mean()), Trend: trend(p)}
		for _, result := range p.Results {
			var cell progressCell
			if result != nil {
				cell = progressCell{wording.Decimal(result.Score) + " / " + wording.Decimal(result.Total), feedback.Pending(*result)}
			}
			row.Scores = append(row.Scores, cell)
		}
		for _, slip := range p.Recurring() {
			row.Slips = append(row.Slips, r.String("history.recurring", r.Slip(slip.Slip), slip.Sheets))
		}
		v.Rows = append(v.Rows, row)
	}
	for _, s := range h.Recurring() {
		v.Slips = append(v.Slips, pages.SlipBar{Name: r.Slip(s.Slip), Figure: r.String("web.projector.students", s.Students), Count: s.Students, Most: len(h.Students)})
	}
	return r.show("class", v)
}

// trend draws a student's share of the points as a small bar for each sheet. The
// figures stand beside it, so a screen reader is spared it.
func trend(p marking.Progress) template.HTML {
	const pitch, height = 8, 22
	var bars strings.Builder
	for i, result := range p.Results {
		if result != nil {
			filled := 1 + (height-1)*result.Share()
			fmt.Fprintf(&bars, `<rect x="%d" y="%.1f" width="%d" height="%.1f"/>`, i*pitch, height-filled, pitch-2, filled)
		}
	}
	return template.HTML(fmt.Sprintf(`<svg class="trend" width="%d" height="%d" aria-hidden="true">%s</svg>`, pitch*len(p.Results), height, &bars))
}

func downloadHistory(r *request, class desk.Class) reply {
	h, _, err := r.history(class)
	if err != nil {
		return r.trouble(err)
	}
	return r.download("", []publish.File{publish.HistoryFile(r.Wording, class.Name, h)})
}
