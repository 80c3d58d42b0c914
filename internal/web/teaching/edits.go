package teaching

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"

	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/sheetfile"
	"kmpdrill/internal/web/pages"
)

// An editing is a starting point with the form's edits replayed on it.
type editing struct {
	draft *draw.Draft
	exam  *exam.Exam
	basis string
	kept  []draw.Edit
	aside int // how many edits were made for another starting point, and left out

	failures []error
	remarks  map[int][]remark // by the id of the question; 0 for one that could not be added
}

// A remark is a message about an edit, which is shown at its question.
type remark struct {
	pages.Message
	Failed bool
}

// edit replays the field "edits". One that fails is left out, and the rest go
// on. It returns nil if there are problems with anything else.
func (r Request) edit(exercises string) *editing {
	var edits []draw.Edit
	if field := r.Form.Get("edits"); field != "" && json.Unmarshal([]byte(field), &edits) != nil {
		r.Failed(problem.New("web.malformed"))
	}
	draft := r.draft(exercises)
	if draft == nil {
		return nil
	}
	e := &editing{draft: draft, basis: basisOf(draft), remarks: map[int][]remark{}}
	if basis := r.Form.Get("basis"); basis != "" && basis != e.basis {
		e.aside, edits = len(edits), nil
	}
	// The room that is left over takes the edit that is to be refused.
	room := pages.MostFieldBytes * 3 / 4
	for i, edit := range edits[:min(len(edits), mostEdits+1)] {
		var notes problem.List
		var err error
		if copies, questions := draft.Size(); edit.Do == draw.Add {
			err = boundSize(copies, questions+1)
		}
		if edit.ID != 0 && r.Failed(err) { // it fitted when it was added, and will again with fewer copies
			return nil
		}
		if room -= len(encoded(edit)); room < 0 || i == mostEdits {
			err = problem.New("web.edit.many", mostEdits)
		}
		if err == nil {
			edit, err = draft.Apply(r.Ctx, edit, func(old exam.Exercise, key, typed string) (changed exam.Exercise, err error) {
				changed, notes, err = sheetfile.Set(old, key, typed)
				return changed, err
			})
		}
		switch {
		case r.Failed(r.Ctx.Err()):
			return nil
		case err != nil:
			e.failures = append(e.failures, err)
			e.remark(r.Words, edit.ID, problem.All(err), true)
			continue
		case i == len(edits)-1: // the notes of the others have been seen
			e.remark(r.Words, edit.ID, notes, false)
		}
		e.kept = append(e.kept, edit)
	}
	var err error
	if e.exam, err = draft.Exam(); r.Failed(err) {
		return nil
	}
	return e
}

func (e *editing) remark(w pages.Words, id int, problems problem.List, failed bool) {
	for _, m := range w.Messages(problems) {
		if m.Place = ""; !failed {
			m.Cure = "" // it would name a flag
		}
		e.remarks[id] = append(e.remarks[id], remark{m, failed})
	}
}

// basisOf names a starting point by its kinds and given patterns. Edits made for
// it still make sense after its title, its language or its seed has changed.
func basisOf(draft *draw.Draft) string {
	hash := sha256.New()
	for _, item := range draft.Items() {
		fmt.Fprintf(hash, "%s%q", item.Recipe.KindName(), item.Recipe.Pattern)
	}
	return fmt.Sprintf("%.6x", hash.Sum(nil))
}

// encoded writes edits as the field has them.
func encoded(edits ...draw.Edit) string {
	if len(edits) == 0 {
		return ""
	}
	data, _ := json.Marshal(edits) // they are made of strings and numbers
	return string(data)
}
