package paper

import (
	"slices"
	"strconv"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/problem"
)

// Batch has a submission for each script, and the decisions that the stack was sorted by.
func (s *Stack) Batch() *exam.Batch {
	batch := &exam.Batch{TellsCopy: len(s.Scripts) > 0, Decisions: s.decisions}
	for _, script := range s.Scripts {
		batch.Submissions = append(batch.Submissions, script.submission(len(s.exam.Copy(script.Copy).Questions)))
	}
	slices.SortStableFunc(batch.Submissions, func(a, b exam.Submission) int { return a.Time.Compare(b.Time) })
	return batch
}

func (s *Script) submission(questions int) exam.Submission {
	pages := s.Pages()
	made := exam.Submission{
		ID: s.ID, Name: s.Name, Copy: strconv.Itoa(s.Copy), IDDoubtful: s.idDoubtful, Answers: make([][]exam.Response, questions),
		Time:   slices.MaxFunc(pages, func(a, b *Page) int { return a.Added.Compare(b.Added) }).Added,
		Source: exam.Source{Channel: exam.Paper, File: pages[0].File, Page: pages[0].InFile, Receipt: s.key},
	}
	if s.sender != nil {
		made.Time, made.Source.File = s.sender.Time, ""
	}
	for _, b := range s.blanks() {
		if b.Question <= questions {
			made.Answers[b.Question-1] = append(made.Answers[b.Question-1], b.response())
		}
	}
	return made
}

// A blank is its cells from all the pages that it runs over.
type blank struct {
	printing.Field
	cells  []Cell
	doubt  *problem.Problem // about a whole page
	unread string
}

func (s *Script) blanks() (all []*blank) {
	for n, printed := range s.printed.Pages {
		fillings := s.Leaves[n]
		for i, f := range printed.Fields {
			if f.Question == 0 {
				continue
			}
			k := slices.IndexFunc(all, func(b *blank) bool { return b.Question == f.Question && b.Blank == f.Blank })
			if k < 0 {
				k, all = len(all), append(all, &blank{Field: f, cells: make([]Cell, f.Total)})
			}
			if len(fillings) == 0 {
				all[k].doubt = problem.New("paper.missing", n+1)
				continue
			}
			page := fillings[len(fillings)-1]
			copy(all[k].cells[f.First:], page.Cells[i])
			if all[k].unread += page.Subject(); len(fillings) > 1 {
				all[k].doubt = problem.New("paper.rivals", n+1, len(fillings))
			}
		}
	}
	return all
}

func (b *blank) response() exam.Response {
	r := exam.Response{Blank: b.Blank, Text: b.Kind.Text(readings(b.cells)), Doubt: b.doubt}
	doubtful := len(slices.DeleteFunc(slices.Clone(b.cells), func(c Cell) bool { return !c.Doubtful }))
	switch {
	case r.Doubt != nil:
	case b.Kind == printing.Region && slices.ContainsFunc(b.cells, hasInk):
		r.Doubt, r.Unread = problem.New("paper.unread"), b.unread
	case doubtful > 0:
		r.Doubt = problem.New("paper.doubtful", doubtful)
	}
	return r
}
