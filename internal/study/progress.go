// Package study is a learner's own course: the path, the notebook of mistakes,
// and mock exams. It keeps nothing. The learner's browser has a log, to which
// entries are only added, and all that is known of them follows from that.
package study

import (
	"cmp"
	"encoding/json"
	"slices"
	"time"

	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
)

// Format is the version of the log that is written. Every earlier one is read.
const Format = 1

// An Entry is one thing that happened. It never changes, so two logs are merged
// by their IDs. It has just one of the fields after Day.
type Entry struct {
	// The browser sets these, since it has the learner's clock.
	ID  string    `json:"id,omitempty"`
	At  time.Time `json:"at,omitzero"`
	Day Day       `json:"day,omitzero"`

	Book   string  `json:"book,omitempty"` // was chosen
	Skip   string  `json:"skip,omitempty"` // a step of the path
	Drop   Point   `json:"drop,omitempty"` // was taken out of the notebook
	Answer *Answer `json:"answer,omitempty"`
	Mock   *Score  `json:"mock,omitempty"`
}

func (e Entry) sound() bool {
	const longestID = 64
	if e.ID == "" || len(e.ID) > longestID || e.At.IsZero() || e.Day.IsZero() {
		return false
	}
	if a := e.Answer; a != nil {
		return slices.Contains([]marking.Status{marking.Right, marking.Wrong, marking.Blank}, a.Status) && a.Reached >= 0
	}
	return e.Book != "" || e.Skip != "" || e.Drop != "" || e.Mock != nil
}

// Progress is a learner's log, oldest first.
type Progress struct {
	Entries []Entry
	Damaged int // how many more there were
}

// Read takes a log as the browser sends it, which is also as it is exported.
// One damaged entry does not cost the learner the others.
func Read(data []byte) (*Progress, error) {
	var file struct {
		Kind    string            `json:"kmpdrill"`
		Format  int               `json:"format"`
		Entries []json.RawMessage `json:"entries"`
	}
	// A later format may have entries of another shape, and is still told by its number.
	switch err := json.Unmarshal(data, &file); {
	case file.Kind == "progress" && file.Format > Format:
		return nil, problem.New("study.file.later", file.Format, Format)
	case err != nil || file.Kind != "progress" || file.Format < 1:
		return nil, problem.New("study.file.foreign")
	}
	p, seen := new(Progress), map[string]bool{}
	for _, raw := range file.Entries {
		var e Entry
		if json.Unmarshal(raw, &e) != nil || !e.sound() {
			p.Damaged++
		} else if !seen[e.ID] {
			p.Entries, seen[e.ID] = append(p.Entries, e), true
		}
	}
	slices.SortFunc(p.Entries, func(a, b Entry) int { return cmp.Or(a.At.Compare(b.At), cmp.Compare(a.ID, b.ID)) })
	return p, nil
}

// Verify leaves out the mistakes whose questions cannot be posed. Read does not,
// since that would be slow for every question that is asked.
func (p *Progress) Verify() {
	all := len(p.Entries)
	p.Entries = slices.DeleteFunc(p.Entries, func(e Entry) bool {
		if e.Answer == nil || e.Answer.Status != marking.Wrong {
			return false
		}
		_, err := Unpack(e.Answer.Question)
		return err != nil
	})
	p.Damaged += all - len(p.Entries)
}

// answers lists the latest first.
func (p *Progress) answers(wanted func(*Answer) bool) (all []*Answer) {
	for _, e := range slices.Backward(p.Entries) {
		if e.Answer != nil && wanted(e.Answer) {
			all = append(all, e.Answer)
		}
	}
	return all
}
