package desk

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/input"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/paper"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/scan"
)

// Printing reads that of a sheet on the desk. It returns nil if either is not there.
func (d *Desk) Printing(code, id string) (*printing.Printing, error) {
	e, err := d.Exam(code)
	path := filepath.Join(d.dir, filepath.FromSlash(printing.FileName(code, id)))
	if _, absent := os.Stat(path); errors.Is(err, ErrNotFound) || err == nil && errors.Is(absent, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	data, err := input.ReadFile(path, limit.PrintingBytes)
	if err != nil {
		return nil, err
	}
	p, err := printing.Read(path, data)
	if err == nil && (p.Code != code || p.ID != id || slices.ContainsFunc(p.Copies, func(c printing.Copy) bool { return c.Number > len(e.Copies) })) {
		return nil, problem.New("printing.foreign").InFile(path)
	}
	return p, err
}

// Printed reports whether a sheet has been printed so that it can be scanned.
func (d *Desk) Printed(code string) bool { return len(publish.PrintingsOf(code, d.dir)) > 0 }

// Scan reads pages onto the desk, and tells each what became of them. Each
// page is on the disk by then, so an interrupted run can simply be repeated.
func (d *Desk) Scan(ctx context.Context, sources []scan.Source, each func(scan.Page)) error {
	reader := scan.Reader{Lookup: d.Printing, Seen: func(digest string) bool {
		_, err := d.pageWith(digest)
		return err == nil
	}}
	return reader.Read(ctx, sources, func(page scan.Page) (err error) {
		switch page.Status {
		case scan.Repeated:
			earlier, _ := d.pageWith(page.Digest) // it was there a moment ago
			page.Code, page.Printing, page.Copy, page.Number = earlier.Code, earlier.Printing, earlier.Copy, earlier.Number
		case scan.StatusRead:
			var e *exam.Exam
			if e, err = d.Exam(page.Code); err != nil {
				return err
			}
			paper.Screen(page, e.Copy(page.Copy))
			err = d.write(func(tx *sql.Tx) (err error) {
				page.Status, err = keepPage(tx, page)
				return err
			})
		case scan.Foreign, scan.Unreadable:
			err = d.keepStray(page)
		}
		if err == nil {
			each(page)
		}
		return err
	})
}

func pageFields(p *scan.Page) []any { return []any{jsonOf(p)} }

func (d *Desk) pageWith(digest string) (scan.Page, error) {
	return first(d.readers, pageFields, `SELECT page FROM pages WHERE digest = ? AND submission IS NULL`, digest)
}

// placeOf has the student number too, or each of a class's photocopies would be compared with all.
func placeOf(p scan.Page) string {
	place := fmt.Sprint(p.Printing, " ", p.Copy, " ", p.Number, " ")
	for _, f := range p.Fields {
		if f.Question == 0 {
			place += f.Text()
		}
	}
	return place
}

// keepPage adds a page, unless the same piece of paper is there. Then the clearer
// picture stays, so that a poor photo can be taken again; but not once cells have been reviewed.
func keepPage(tx *sql.Tx, page scan.Page) (scan.Status, error) {
	type kept struct {
		scan.Page
		id       int64
		reviewed bool
	}
	others, err := list(tx, func(k *kept) []any { return []any{jsonOf(&k.Page), &k.id, &k.reviewed} },
		`SELECT page, id, EXISTS (SELECT 1 FROM decisions WHERE decisions.code = pages.code AND subject GLOB 'cell-' || id || '-*')
		FROM pages WHERE code = ? AND place = ? AND submission IS NULL`, page.Code, placeOf(page))
	if err != nil {
		return "", err
	}
	i := slices.IndexFunc(others, func(k kept) bool { return scan.SameFilling(k.Page, page) })
	if i < 0 {
		return scan.StatusRead, addPage(tx, page, 0, 0)
	}
	if !others[i].reviewed && doubtsOn(page) < doubtsOn(others[i].Page) {
		if _, err = tx.Exec(`DELETE FROM pages WHERE id = ?`, others[i].id); err == nil {
			err = addPage(tx, page, others[i].id, 0)
		}
	}
	return scan.Repeated, err
}

func doubtsOn(p scan.Page) (count int) {
	for _, f := range p.Fields {
		for _, c := range f.Cells {
			if c.Doubtful {
				count++
			}
		}
	}
	return count
}

// addPage takes 0 for a new id, and for no submission.
func addPage(tx *sql.Tx, page scan.Page, id, submission int64) error {
	id, err := first(tx, itself[int64], `INSERT INTO pages VALUES (nullif(?, 0), ?, nullif(?, 0), ?, ?, ?, ?) RETURNING id`,
		id, page.Code, submission, page.Digest, placeOf(page), now().UnixMilli(), jsonOf(&page))
	if err == nil {
		_, err = tx.Exec(`INSERT INTO pictures VALUES (?, ?)`, id, page.Image)
	}
	if err == nil {
		_, err = tx.Exec(`DELETE FROM strays WHERE digest = ? AND code = ?`, page.Digest, page.Code) // its printing has turned up
	}
	if err != nil {
		return err
	}
	return outdateGrades(tx, page.Code)
}
