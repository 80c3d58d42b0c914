package desk

import (
	"bytes"
	"database/sql"
	"path/filepath"
	"strings"
	"time"

	"kmpdrill/internal/answerfile"
	"kmpdrill/internal/exam"
)

// A File is a spreadsheet of answers, untouched.
type File struct {
	ID      int64
	Name    string   // or its path, if it is not on the desk
	Columns []string // what the teacher has said of them, each as COLUMN=WHAT
	Added   time.Time
	Counts  bool // false once it has been replaced or set aside
	Data    []byte
}

// Files lists those kept for a sheet, the oldest first, without their data.
func (d *Desk) Files(code string) ([]File, error) { return d.files(`x''`, `code = ?`, code) }

// File returns one of them, with its data.
func (d *Desk) File(code string, id int64) (File, error) {
	files, err := d.files(`data`, `code = ? AND id = ?`, code, id)
	if len(files) == 0 {
		return File{}, d.failure(orNotFound(err))
	}
	return files[0], nil
}

func (d *Desk) files(data, where string, args ...any) ([]File, error) {
	files, err := list(d.readers, func(f *File) []any {
		return []any{&f.ID, &f.Name, (*lines)(&f.Columns), moment{&f.Added}, &f.Counts, &f.Data}
	},
		`SELECT id, name, columns, added, counts, `+data+` FROM files WHERE `+where+` ORDER BY id`, args...)
	return files, d.failure(err)
}

// AddFile keeps a file. An earlier one of the same name or content is taken to
// be what it mends: that stays on the desk, but no longer counts.
func (d *Desk) AddFile(code string, f File) error {
	return d.write(func(tx *sql.Tx) error {
		_, err := tx.Exec(`DELETE FROM files WHERE code = ? AND data = ?`, code, f.Data)
		if err == nil {
			_, err = tx.Exec(`UPDATE files SET counts = 0 WHERE code = ? AND name = ?`, code, f.Name)
		}
		if err == nil {
			_, err = tx.Exec(`INSERT INTO files VALUES (NULL, ?, ?, ?, ?, 1, ?)`, code, f.Name, strings.Join(f.Columns, "\n"), now().UnixMilli(), f.Data)
		}
		if err != nil {
			return err
		}
		return outdateGrades(tx, code)
	})
}

// CountFile says whether a file's rows are graded.
func (d *Desk) CountFile(code string, id int64, counts bool) error {
	return d.revise(code, `UPDATE files SET counts = ? WHERE code = ? AND id = ?`, counts, code, id)
}

// Replaces reports whether f stands in for an earlier file.
func (f File) Replaces(earlier File) bool {
	return filepath.Base(f.Name) == earlier.Name || bytes.Equal(f.Data, earlier.Data)
}

// Read makes submissions of the file's rows.
func (f File) Read(e *exam.Exam) (*exam.Batch, error) {
	file, err := answerfile.Open(f.Name, f.Data)
	if err != nil {
		return nil, err
	}
	batch, err := file.Read(e, f.Columns)
	if err == nil {
		batch.Received = f.Added
	}
	return batch, err
}
