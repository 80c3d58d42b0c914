package desk

import (
	"path/filepath"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/paper"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
)

// Stack returns a sheet's scanned pages, sorted by student. Callers share the
// result, and must not modify it.
func (d *Desk) Stack(code string) (*paper.Stack, error) {
	e, err := d.Exam(code)
	if err != nil {
		return nil, err
	}
	return d.stackOf(e)
}

func (d *Desk) stackOf(e *exam.Exam) (*paper.Stack, error) {
	return d.load(e.Code).stack.get(d, e.Code, func(Sheet) (*paper.Stack, error) { return d.readStack(e) })
}

// Scanned lists the codes of the sheets that have scanned pages.
func (d *Desk) Scanned() ([]string, error) {
	codes, err := list(d.readers, itself[string], `SELECT code FROM sheets WHERE EXISTS (SELECT 1 FROM pages WHERE pages.code = sheets.code) ORDER BY made DESC`)
	return codes, d.failure(err)
}

func (d *Desk) readStack(e *exam.Exam) (*paper.Stack, error) {
	type row struct {
		paper.Page
		sender exam.Submission
	}
	rows, err := list(d.readers, func(r *row) []any {
		return []any{&r.ID, moment{&r.Added}, jsonOf(&r.Page.Page), &r.sender.ID, &r.sender.Name, &r.sender.Source.Receipt, moment{&r.sender.Time}}
	}, `SELECT pages.id, added, page, coalesce(student_id, ''), coalesce(name, ''), coalesce(receipt, ''), time
		FROM pages LEFT JOIN submissions ON submission = submissions.id LEFT JOIN seats ON seat = seats.id
		WHERE pages.code = ? ORDER BY pages.id`, e.Code)
	if err != nil {
		return nil, d.failure(err)
	}
	printings, pages := paper.Printings{}, make([]*paper.Page, len(rows))
	for i := range rows {
		p := &rows[i].Page
		if printings[p.Printing] == nil {
			if printings[p.Printing], err = d.Printing(e.Code, p.Printing); err != nil {
				return nil, err
			} else if printings[p.Printing] == nil {
				return nil, problem.New("desk.unprinted").InFile(filepath.Join(d.dir, filepath.FromSlash(printing.FileName(e.Code, p.Printing))))
			}
		}
		if pages[i], p.Printed = p, printings[p.Printing].Page(p.Copy, p.Number); rows[i].sender.Source.Receipt != "" {
			p.Sender = &rows[i].sender
		}
	}
	decisions, err := d.decisions(e.Code)
	return paper.Sort(e, printings, pages, decisions), err
}

// Picture returns a scanned page as a JPEG.
func (d *Desk) Picture(p *paper.Page) ([]byte, error) {
	jpeg, err := first(d.readers, itself[[]byte], `SELECT jpeg FROM pictures WHERE page = ?`, p.ID)
	return jpeg, d.failure(err)
}

// PagesOf returns the scanned pages behind a student's marks, if they came on paper.
func (d *Desk) PagesOf(code string, s *exam.Submission) ([]*paper.Page, error) {
	if s.Source.Channel != exam.Paper {
		return nil, nil
	}
	stack, err := d.Stack(code)
	if err != nil {
		return nil, err
	}
	if script := stack.Script(s); script != nil {
		return script.Pages(), nil
	}
	return nil, nil
}

// ToReturn gives [publish.Options] the pages that go back to each student of a sheet.
func (d *Desk) ToReturn(code string) func(marking.Graded) ([]publish.ScannedPage, error) {
	return func(s marking.Graded) ([]publish.ScannedPage, error) {
		pages, err := d.PagesOf(code, s.Submission)
		scanned := make([]publish.ScannedPage, len(pages))
		for i, p := range pages {
			scanned[i] = publish.ScannedPage{JPEG: func() ([]byte, error) { return d.Picture(p) }, Page: p.Printed, Readings: p.Readings()}
		}
		return scanned, err
	}
}
