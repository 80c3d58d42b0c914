package desk

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/examcode"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/wording"
)

// A Sheet is what the desk knows of an exam without reading its record.
type Sheet struct {
	Code, Title       string
	Copies, Questions int
	Made              time.Time
	Class             int64 // 0 for none
	Rules             exam.Grading

	revision int
}

const sheetColumns = `code, title, copies, questions, made, coalesce(class, 0), rules, revision`

func (s *Sheet) fields() []any {
	return []any{&s.Code, &s.Title, &s.Copies, &s.Questions, moment{&s.Made}, &s.Class, jsonOf(&s.Rules), &s.revision}
}

// Sheets lists the records in the folder, the newest first. The notes tell of
// those that cannot be read.
func (d *Desk) Sheets() (sheets []Sheet, notes problem.List, err error) {
	known, err := list(d.readers, itself[string], `SELECT code FROM sheets`)
	if err != nil {
		return nil, nil, d.failure(err)
	}
	entries, _ := os.ReadDir(d.recordsFolder()) // there may be none yet
	var present []string
	for _, entry := range entries {
		code, ok := strings.CutSuffix(entry.Name(), ".json")
		if present = append(present, code); ok && examcode.Valid(code) && !slices.Contains(known, code) {
			_, err := d.Exam(code)
			notes = append(notes, problem.All(err)...)
		}
	}
	sheets, err = list(d.readers, (*Sheet).fields, `SELECT `+sheetColumns+` FROM sheets ORDER BY made DESC, code`)
	return slices.DeleteFunc(sheets, func(s Sheet) bool { return !slices.Contains(present, s.Code) }), notes, d.failure(err)
}

// Sheet returns one of those that [Desk.Sheets] or [Desk.Exam] has come across.
func (d *Desk) Sheet(code string) (Sheet, error) {
	s, err := first(d.readers, (*Sheet).fields, `SELECT `+sheetColumns+` FROM sheets WHERE code = ?`, code)
	return s, d.failure(err)
}

func (d *Desk) recordPath(code string) string {
	return filepath.Join(d.dir, filepath.FromSlash(publish.RecordName(code)))
}

func (d *Desk) recordsFolder() string { return filepath.Dir(d.recordPath("")) }

// Exam reads a sheet's record. Callers share the result, and must not modify it.
func (d *Desk) Exam(code string) (*exam.Exam, error) {
	e, err := d.load(code).exam()
	if err != nil {
		d.forget(code) // the record may yet be put back
	}
	return e, err
}

func (d *Desk) readRecord(code string) (*exam.Exam, error) {
	if !examcode.Valid(code) {
		return nil, ErrNotFound
	}
	path := d.recordPath(code)
	info, err := os.Stat(path)
	if err != nil && errors.Is(err, fs.ErrNotExist) {
		return nil, ErrNotFound
	} else if err != nil {
		return nil, problem.Reading(path, err)
	}
	e, err := recordAt(path)
	if err != nil {
		return nil, err
	}
	if e.Code != code {
		return nil, problem.New("desk.renamed", e.Code).InFile(path)
	}
	return e, d.index(e, info.ModTime())
}

// index gives an exam its row, if it has none, and its class.
func (d *Desk) index(e *exam.Exam, made time.Time) error {
	if _, err := d.Sheet(e.Code); !errors.Is(err, ErrNotFound) {
		return err
	}
	title := e.Title
	if title == "" {
		title = wording.In(e.Language).String("sheet.title")
	}
	return d.write(func(tx *sql.Tx) error {
		class, err := classOf(tx, e.Students(), title)
		if err == nil {
			_, err = tx.Exec(`INSERT OR IGNORE INTO sheets (code, title, copies, questions, made, class) VALUES (?, ?, ?, ?, ?, nullif(?, 0))`,
				e.Code, title, len(e.Copies), len(e.Copies[0].Questions), moment{&made}, class)
		}
		return err
	})
}

// Keep puts an exam's record into the folder, unless it is there. Of the files
// that are being printed, it keeps those too that grading will need.
func (d *Desk) Keep(ctx context.Context, e *exam.Exam, printed []output.File) error {
	if !examcode.Valid(e.Code) {
		return ErrNotFound
	}
	record := output.File{Name: publish.RecordName(e.Code), Write: output.Bytes(e.Record()), Use: output.Record}
	needed := slices.DeleteFunc(slices.Clone(printed), func(f output.File) bool { return f.Use != output.Record || f.Name == record.Name })
	if _, err := output.Write(ctx, d.dir, append(needed, record), func() {}); err != nil {
		return err
	}
	return d.index(e, now())
}

// SetClass says which class a sheet is for, or 0 for none. If the sheet was
// printed without names and is assigned, the class's students get their links.
func (d *Desk) SetClass(code string, class int64) error {
	if err := d.revise(code, `UPDATE sheets SET class = (SELECT id FROM classes WHERE id = ?) WHERE code = ?`, class, code); err != nil {
		return err
	}
	return d.reseat(code, byIDAndName)
}

// Enlist gives a sheet that was printed without names the class of these students.
func (d *Desk) Enlist(code string, students []exam.Student) error {
	e, err := d.Exam(code)
	if err != nil || len(e.Students()) > 0 {
		return err
	}
	sheet, err := d.Sheet(code)
	if err != nil {
		return err
	}
	classes, err := d.Classes()
	if err != nil {
		return err
	}
	// Only the very same list will do: those who are not on it would be called absent.
	if i := slices.IndexFunc(classes, func(c Class) bool { return slices.Equal(c.Students, students) }); i >= 0 {
		return d.SetClass(code, classes[i].ID)
	}
	id, err := d.SaveClass(Class{Students: students}, sheet.Title)
	if err != nil {
		return err
	}
	return d.SetClass(code, id)
}

// SetRules changes how a sheet is graded, where they are not zero.
func (d *Desk) SetRules(code string, rules exam.Grading) error {
	return d.revise(code, `UPDATE sheets SET rules = ? WHERE code = ?`, jsonOf(&rules), code)
}
