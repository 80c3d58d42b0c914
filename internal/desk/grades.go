package desk

import (
	"slices"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
)

// Submissions returns all that the desk has for an exam, with the decisions on
// it. It leaves out the files that the fresh ones replace.
func (d *Desk) Submissions(e *exam.Exam, fresh ...File) (*exam.Batch, error) {
	files, err := d.files(`data`, `code = ? AND counts`, e.Code)
	if err != nil {
		return nil, err
	}
	var batches []*exam.Batch
	for _, file := range files {
		if slices.ContainsFunc(fresh, func(f File) bool { return f.Replaces(file) }) {
			continue
		}
		batch, err := file.Read(e)
		if err != nil {
			return nil, err
		}
		batches = append(batches, batch)
	}
	stack, err := d.stackOf(e)
	if err != nil {
		return nil, err
	}
	online := &exam.Batch{}
	if online.Submissions, err = d.attempts(`code = ? AND answers != '[]'`, e.Code); err != nil {
		return nil, err
	}
	online.TellsCopy = len(online.Submissions) > 0 || len(files) == 0 && len(fresh) == 0
	return exam.Merge(append(batches, stack.Batch(), online)...), nil
}

// Grades marks all that has come in for a sheet. Callers share the result, and
// must not modify it.
func (d *Desk) Grades(code string) (*marking.Grades, error) {
	e, err := d.Exam(code)
	if err != nil {
		return nil, err
	}
	return d.load(code).grades.get(d, code, func(sheet Sheet) (*marking.Grades, error) {
		batch, err := d.Submissions(e)
		if err != nil {
			return nil, err
		}
		roster, err := d.Roster(e)
		if err != nil {
			return nil, err
		}
		grades, err := marking.Grade(sheet.ruling(e), roster, batch)
		if err == nil {
			grades.LookElsewhere(RecordsIn(d.recordsFolder()))
		}
		return grades, err
	})
}

// ruling returns the exam with the rules for credit that are in force.
func (s Sheet) ruling(e *exam.Exam) *exam.Exam {
	ruled := *e
	ruled.Grading = s.Rules.Over(e.Grading)
	return &ruled
}

// Result returns the marks of a seat's student, however they handed in, or nil.
func (d *Desk) Result(seat Seat) (*marking.Graded, error) {
	latest, err := d.Latest(seat)
	if err != nil {
		return nil, err
	}
	grades, err := d.gradesWith(seat, latest)
	if err != nil {
		return nil, err
	}
	for i, s := range grades.Students {
		if latest != nil && s.Submission.Key() == latest.Key() {
			return &grades.Students[i], nil
		}
	}
	// A row of a spreadsheet or a scan is theirs only if it names them beyond doubt.
	i := slices.IndexFunc(grades.Students, func(s marking.Graded) bool {
		return marking.StudentKey(s.Student) == marking.StudentKey(seat.Student) && marking.NameKey(s.Name) == marking.NameKey(seat.Name) &&
			(s.ID != "" || s.Copy == seat.Copy)
	})
	if i < 0 {
		return nil, nil
	}
	if s := grades.Students[i].Submission; grades.OwnerInDoubt(s) || grades.WrongSheet() != nil && s.Source.Channel == exam.Spreadsheet {
		return nil, nil
	}
	return &grades.Students[i], nil
}

// gradesWith marks just one submission where nothing else can bear on it.
// Otherwise feedback at once would have each of a class wait for all to be marked.
func (d *Desk) gradesWith(seat Seat, latest *exam.Submission) (*marking.Grades, error) {
	entangled, err := first(d.readers, itself[bool], `SELECT EXISTS (SELECT 1 FROM files WHERE code = ?1 AND counts)
		OR EXISTS (SELECT 1 FROM decisions WHERE code = ?1) OR EXISTS (SELECT 1 FROM pages WHERE code = ?1)`, seat.Code)
	if err != nil {
		return nil, d.failure(err)
	}
	if entangled {
		return d.Grades(seat.Code)
	}
	e, err := d.Exam(seat.Code)
	if err != nil || latest == nil {
		return &marking.Grades{}, err
	}
	sheet, err := d.Sheet(seat.Code)
	if err != nil {
		return nil, err
	}
	own := sheet.ruling(e)
	own.Copies = []exam.Copy{e.Copy(seat.Copy)}
	return marking.Grade(own, nil, &exam.Batch{Submissions: []exam.Submission{*latest}, TellsCopy: true})
}
