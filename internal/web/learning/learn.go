package learning

import (
	"encoding/json"
	"net/url"

	"kmpdrill/internal/explain"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/study"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

// awaitingLog shows a page whose script then sends it the learner's log.
func awaitingLog(name string) func(*pages.Request) pages.Reply {
	return func(r *pages.Request) pages.Reply { return r.Show(name, nil) }
}

// entries writes what the script is to add to the log.
func entries(all ...study.Entry) string {
	data, _ := json.Marshal(all) // they hold only strings and numbers
	return string(data)
}

type learnView struct {
	Books      []bookView
	Book       *bookView // nil at the first visit
	Steps      []stepView
	Mastered   int
	Due, Open  int // weaknesses
	NextReview string
}

type bookView struct {
	study.Book
	Label, Stated, Entries string
}

type stepView struct {
	study.Standing
	Stages       []bool // that are done
	Current      bool
	Lesson, Quiz string // addresses
	Skip         string // entries
}

func books(r *pages.Request) (all []bookView) {
	for _, b := range study.Books() {
		all = append(all, bookOf(r, b))
	}
	return all
}

func bookOf(r *pages.Request, b study.Book) bookView {
	return bookView{b, r.String("web.book." + b.Name), r.Say(explain.Convention(b.Convention)).String(), entries(study.Entry{Book: b.Name})}
}

// showPath asks for the textbook, and once that is known shows what to do next.
func showPath(r *pages.Request) pages.Reply {
	p, today := r.Progress()
	if p == nil {
		return r.Show("learn", nil)
	}
	if p.Damaged > 0 {
		r.Note(problem.New("study.damaged", p.Damaged))
	}
	v := learnView{Books: books(r)}
	book, chosen := p.Book()
	if !chosen {
		return r.Show("learn", v)
	}
	v.Book = new(bookOf(r, book))
	found := false
	for _, step := range study.Path() {
		s := stepView{Standing: p.Standing(step), Skip: entries(study.Entry{Skip: step.Name})}
		s.Lesson, s.Quiz = stepLink(r, "lesson", step, book.Convention), stepLink(r, "quiz", step, book.Convention)
		s.Stages, s.Current = ticks(s.Done, len(step.Stages)), !found && !s.Mastered && !s.Skipped
		if found = found || s.Current; s.Mastered {
			v.Mastered++
		}
		v.Steps = append(v.Steps, s)
	}
	open := p.Notebook().Open()
	if v.Due, v.Open = len(open.Due(today)), len(open); v.Open > 0 {
		v.NextReview = when(r, open[0].Due, today)
	}
	return r.Show("learn", v)
}

// conventionOf goes by the address where the log has no book, as where storage is refused.
func conventionOf(r *pages.Request, p *study.Progress) solver.Convention {
	if book, chosen := p.Book(); chosen {
		return book.Convention
	}
	c, _ := r.Convention()
	return c
}

func stepLink(r *pages.Request, page string, s study.Step, c solver.Convention) string {
	return r.Link(page, url.Values{"step": {s.Name}, "convention": {string(c)}})
}

// ticks has the first done of all set.
func ticks(done, all int) []bool {
	list := make([]bool, all)
	for i := range list {
		list[i] = i < done
	}
	return list
}

// when words the day of a review.
func when(r *pages.Request, due, today study.Day) string { return inDays(r, due.Since(today)) }

func inDays(r *pages.Request, days int) string {
	switch {
	case days <= 0:
		return r.String("web.when.today")
	case days == 1:
		return r.String("web.when.tomorrow")
	}
	return r.String("web.when.days", days)
}

// readImport returns what the script may add to the log from an exported file.
func readImport(r *pages.Request) pages.Reply {
	var read struct {
		Entries []study.Entry `json:"entries"`
		Remark  string        `json:"remark"`
	}
	file := r.Uploads["progress"]
	p, err := study.Read(file.Data)
	if err != nil {
		m := r.Message(problem.All(err)[0].InFile(file.Name))
		read.Remark = r.String("web.learn.refused", m.Place, m.Cause) + "\n" + m.Cure
	} else {
		p.Verify()
		if read.Entries = append([]study.Entry{}, p.Entries...); p.Damaged > 0 {
			read.Remark = r.String("study.damaged", p.Damaged)
		}
	}
	body, _ := json.Marshal(read) // it has all been read from JSON
	return pages.Reply{Header: map[string]string{"Content-Type": "application/json"}, Body: body}
}
