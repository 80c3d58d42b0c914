package cli

import (
	"cmp"
	"context"
	"errors"
	"time"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/input"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/sheetfile"

	"github.com/urfave/cli/v2"
)

// sources gathers what there is to grade.
type sources struct {
	batches  []*exam.Batch
	files    []desk.File // those named on the command line
	roster   []exam.Student
	assigned bool
}

// deskOf opens the desk in a folder if it has the exam, and otherwise returns nil.
func deskOf(ctx context.Context, e *exam.Exam, dir string) (*desk.Desk, error) {
	if e.Unprinted || !desk.Exists(dir) {
		return nil, nil
	}
	d, err := desk.Open(ctx, dir)
	if err != nil {
		return nil, err
	}
	if _, err = d.Sheet(e.Code); errors.Is(err, desk.ErrNotFound) {
		return nil, d.Close()
	}
	return d, nil
}

// mark grades the answers in some files together with those on the desk, if there is one.
func (p *program) mark(c *cli.Context, e *exam.Exam, paths []string, d *desk.Desk) (*marking.Grades, error) {
	var all sources
	if c.IsSet("roster") {
		students, notes, err := sheetfile.ReadRoster(c.String("roster"))
		if p.note(notes...); err != nil {
			return nil, err
		}
		all.roster = students
	}
	for _, path := range paths {
		if err := all.addFile(e, path, c.StringSlice("column")); err != nil {
			return nil, err
		}
	}
	if d != nil {
		err := all.addDesk(e, d)
		if err := errors.Join(err, sheetfile.Override(e, p.overrides(c, gradingFlags...))); err != nil { // the flags go before the desk's rules
			return nil, err
		}
	}
	batch := exam.Merge(all.batches...)
	if len(paths) == 0 && len(batch.Submissions) == 0 && !all.assigned {
		return nil, problem.New("grade.nothing", e.Code).InFile(cmp.Or(c.String("out"), defaultFolder))
	}
	return marking.Grade(e, all.roster, batch)
}

func (s *sources) addFile(e *exam.Exam, path string, columns []string) error {
	data, err := input.ReadFile(path, limit.TableBytes)
	if err != nil {
		return err
	}
	file := desk.File{Name: path, Columns: columns, Added: time.Now(), Data: data}
	batch, err := file.Read(e)
	if err != nil {
		return err
	}
	s.batches, s.files = append(s.batches, batch), append(s.files, file)
	return nil
}

// addDesk adds the desk's submissions, decisions and class list, and puts its rules for credit into e.
func (s *sources) addDesk(e *exam.Exam, d *desk.Desk) error {
	sheet, err := d.Sheet(e.Code)
	if err != nil {
		return err
	}
	batch, err := d.Submissions(e, s.files...)
	if err != nil {
		return err
	}
	_, unassigned := d.Assignment(e.Code)
	s.batches, s.assigned = append(s.batches, batch), unassigned == nil
	if e.Grading = sheet.Rules.Over(e.Grading); s.roster == nil {
		s.roster, err = d.Roster(e)
	}
	return err
}
