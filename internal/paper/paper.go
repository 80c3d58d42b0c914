// Package paper sorts scanned pages into students' scripts, and makes
// submissions of those. It knows no pictures and no marking.
package paper

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"time"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/scan"
)

// A Page is one that has been read and kept.
type Page struct {
	scan.Page // as it was read
	ID        int64
	Added     time.Time
	// Sender is set if a student sent it through their own link, and has no answers.
	Sender  *exam.Submission
	Printed *printing.Page

	// These follow from the teacher's decisions; see [Sort].
	Cells    [][]Cell // of each field
	Owner    *exam.Student
	SetAside bool
}

// A Cell is what one cell is taken to hold.
type Cell struct {
	printing.Reading
	Decided bool
}

// Subject is what a decision on the page is filed under. Desks store it.
func (p *Page) Subject() string { return fmt.Sprint("page-", p.ID) }

// ScriptKey is the same for a script that was begun with this page.
func (p *Page) ScriptKey() string { return "script-" + p.Subject() }

// CellSubject is the same for a cell. A decision on it has one Reading: a number,
// or nothing. Any number fills an option's square.
func (p *Page) CellSubject(field, cell int) string {
	return fmt.Sprintf("cell-%d-%d-%d", p.ID, field, cell)
}

func (p *Page) decide(decisions exam.Decisions) {
	p.Owner, p.SetAside = decisions[p.Subject()].Student, decisions[p.Subject()].SetAside
	p.Cells = make([][]Cell, len(p.Fields))
	for i, f := range p.Fields {
		for k, read := range f.Cells {
			cell := Cell{Reading: read.Reading()}
			if reading := decisions[p.CellSubject(i, k)].Reading; len(reading) == 1 {
				cell = Cell{Decided: true}
				if value, err := strconv.Atoi(reading[0]); err == nil {
					cell.Content, cell.Value = printing.Written, value
				}
			}
			p.Cells[i] = append(p.Cells[i], cell)
		}
	}
}

// Readings returns the cells of each field.
func (p *Page) Readings() [][]printing.Reading {
	all := make([][]printing.Reading, len(p.Cells))
	for i, cells := range p.Cells {
		all[i] = readings(cells)
	}
	return all
}

func readings(cells []Cell) []printing.Reading {
	all := make([]printing.Reading, len(cells))
	for i, c := range cells {
		all[i] = c.Reading
	}
	return all
}

func isDoubtful(c Cell) bool { return c.Doubtful }

func hasInk(c Cell) bool { return c.Doubtful || c.Content != printing.Empty }

// Matters reports whether a field's cells bear on the marks, and are read as values.
// The student number does not, once it is known whose the page is.
func (p *Page) Matters(field int) bool {
	f := p.Fields[field]
	return f.Kind != printing.Region && (f.Question > 0 || p.Owner == nil && p.Sender == nil)
}

// A Stack is all the pages of one sheet.
type Stack struct {
	Pages   []*Page // the oldest first
	Scripts []*Script

	exam      *exam.Exam
	printings Printings
	decisions exam.Decisions
}

// Printings are a sheet's, by their IDs.
type Printings map[string]*printing.Printing

// Page finds one by its ID, or returns nil.
func (s *Stack) Page(id int64) *Page {
	if i, found := slices.BinarySearchFunc(s.Pages, id, func(p *Page, id int64) int { return int(p.ID - id) }); found {
		return s.Pages[i]
	}
	return nil
}

// Script returns that of a submission, or nil if it did not come on paper.
func (s *Stack) Script(of *exam.Submission) *Script {
	if i := slices.IndexFunc(s.Scripts, func(script *Script) bool { return script.key == of.Source.Receipt }); i >= 0 {
		return s.Scripts[i]
	}
	return nil
}

// Holding returns the script that has a page, or nil.
func (s *Stack) Holding(p *Page) *Script {
	for _, script := range s.Scripts {
		if p.Number <= len(script.Leaves) && slices.Contains(script.Leaves[p.Number-1], p) {
			return script
		}
	}
	return nil
}

// A Gap is what has not come in of one student's paper.
type Gap struct {
	exam.Student // as far as is known
	Copy         int
	Numbers      []int
	Whole        bool // no page of it has come
}

// Missing lists the gaps by copy. A copy of which nothing has come is taken to be
// of the latest page's printing that has it.
func (s *Stack) Missing() (gaps []Gap) {
	begun := map[int]bool{}
	for _, script := range s.Scripts {
		if begun[script.Copy] = true; len(script.Missing) > 0 {
			gaps = append(gaps, Gap{Student: script.Student, Copy: script.Copy, Numbers: script.Missing})
		}
	}
	var used []string
	for _, p := range slices.Backward(s.Pages) {
		if !slices.Contains(used, p.Printing) {
			used = append(used, p.Printing)
		}
	}
	for _, id := range used {
		for _, c := range s.printings[id].Copies {
			if !begun[c.Number] {
				begun[c.Number] = true
				gaps = append(gaps, Gap{*cmp.Or(s.exam.Copy(c.Number).Student, &exam.Student{}), c.Number, needed(c), true})
			}
		}
	}
	slices.SortStableFunc(gaps, func(a, b Gap) int { return a.Copy - b.Copy })
	return gaps
}

// Needed lists the numbers of a copy's pages on which something is answered.
func Needed(p *printing.Printing, copyNumber int) []int { return needed(copyOf(p, copyNumber)) }

func copyOf(p *printing.Printing, number int) printing.Copy {
	return p.Copies[slices.IndexFunc(p.Copies, func(c printing.Copy) bool { return c.Number == number })]
}

func needed(c printing.Copy) (numbers []int) {
	for i, page := range c.Pages {
		if slices.ContainsFunc(page.Fields, func(f printing.Field) bool { return f.Question > 0 }) {
			numbers = append(numbers, i+1)
		}
	}
	return numbers
}
