// Package exam is what every other part works on: a sheet, the exam that is
// drawn from it, its record, and what students hand in. It knows no YAML, no
// renderer and no disk.
package exam

import (
	"cmp"
	"fmt"
	"slices"

	"kmpdrill/internal/listing"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/wording"
)

// An Exam is every question of every copy. As JSON it is the record of a run.
type Exam struct {
	Format int    `json:"format"`
	Code   string `json:"code"` // comes from the rest, and is printed on every page
	Seed   int64  `json:"seed"`
	Settings
	Sections []Section `json:"sections,omitempty"`
	Copies   []Copy    `json:"copies"`

	// Notes tell of what was odd about a record that was read.
	Notes []error `json:"-"`
	// Unprinted is set if the exam was built anew to be graded, so that its
	// code need not be the one on the sheets.
	Unprinted bool `json:"-"`
	// Proof is set for a look at an exam whose record nobody keeps. Its pages get
	// no code, which would promise that they can be graded.
	Proof bool `json:"-"`

	record   []byte
	recorded int // how many copies the record has
}

// A Copy is one student's sheet.
type Copy struct {
	Number    int        `json:"number"`
	Student   *Student   `json:"student,omitempty"`
	Questions []Question `json:"questions"`
}

// A Question is all that it takes to print and mark one question. Its fields
// are the keys of a question in a record.
type Question = question.Question

// An Answer is what goes in one blank of a question: Numbers or Strings, and
// Single if it is one value and not a list.
type Answer = question.Answer

// Copy returns the copy of that number, which must exist.
func (e *Exam) Copy(number int) Copy {
	if number <= len(e.Copies) && e.Copies[number-1].Number == number {
		return e.Copies[number-1]
	}
	return e.Copies[slices.IndexFunc(e.Copies, func(c Copy) bool { return c.Number == number })]
}

// Giveaway names the first two questions of a copy that print the same function,
// and so show each other's answers. It is nil if no copy has any.
func (e *Exam) Giveaway() error {
	for _, c := range e.Copies {
		first := map[listing.Function]int{}
		for _, q := range c.Questions {
			f := question.Function(q)
			if f != "" && first[f] > 0 {
				return problem.New("code.twice", first[f], q.Number, string(f))
			}
			first[f] = q.Number
		}
	}
	return nil
}

// Students lists those whose names are on the copies.
func (e *Exam) Students() (students []Student) {
	for _, c := range e.Copies {
		if c.Student != nil {
			students = append(students, *c.Student)
		}
	}
	return students
}

// CopyCode returns what is printed on a copy's pages, such as K7Q3XM-012.
func (e *Exam) CopyCode(c Copy) string { return fmt.Sprintf("%s-%03d", e.Code, c.Number) }

// ForScans reports whether the exam is printed so that it can be read from scans.
func (e *Exam) ForScans() bool {
	if e.Scan != nil {
		return *e.Scan
	}
	return slices.ContainsFunc(e.Copies, func(c Copy) bool { return c.Student != nil })
}

// BlankNames returns the names of each question's blanks, for a table that
// serves all copies. They are nil where the copies differ in them.
func (e *Exam) BlankNames() [][]string {
	var all [][]string
	for _, c := range e.Copies {
		for i, q := range c.Questions {
			if i < len(all) {
				if !answersJust(q, all[i]) {
					all[i] = nil
				}
				continue
			}
			var names []string
			for _, b := range question.Pose(q).Blanks() {
				names = append(names, b.Name)
			}
			all = append(all, names)
		}
	}
	return all
}

func answersJust(q Question, names []string) bool {
	return len(q.Answers) == len(names) && !slices.ContainsFunc(names, func(name string) bool { _, ok := q.Answers[name]; return !ok })
}

// Total adds up the points of questions.
func Total(questions []Question) float64 {
	total := 0.0
	for _, q := range questions {
		total += q.Points
	}
	return total
}

func (e *Exam) fillDefaults() {
	e.Name, e.Language = cmp.Or(e.Name, "practice"), cmp.Or(e.Language, wording.English)
	e.Key = cmp.Or(e.Key, defaultKey(len(e.Copies)))
}

func defaultKey(copies int) KeyMode {
	if copies > 1 {
		return KeyAnswers
	}
	return KeyFull
}
