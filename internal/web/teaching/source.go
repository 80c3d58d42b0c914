package teaching

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/sheetfile"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

// Where a sheet's exercises come from.
const (
	fromPreset = "preset"
	fromForm   = "form"
	fromEditor = "editor"
)

type sourceControls struct {
	From, Preset, Kinds, Difficulty, Convention pages.Choice
}

func sources() []string { return []string{fromPreset, fromForm, fromEditor} }

func offerSources(r Request) sourceControls {
	return sourceControls{
		From:       pages.Offer(r.Request, "from", "web.from.", sources(), fromPreset),
		Preset:     pages.Offer(r.Request, "preset", "web.preset.", sheetfile.Presets(), sheetfile.Presets()[0]),
		Kinds:      pages.Offer(r.Request, "kind", "web.kind.", question.RandomKinds(), "tables"),
		Difficulty: pages.Offer(r.Request, "difficulty", "web.level.", exam.Difficulties(), "medium"),
		Convention: pages.Offer(r.Request, "convention", "web.convention.", pages.SheetConventions(), solver.One),
	}
}

// Exercises returns the sheet as YAML, whichever way it was given. So one path
// leads on from here, and the editor can take over from the other two.
func (r Request) Exercises() string {
	from, _ := pages.Pick(r.Request, "from", "web.from.", sources(), fromPreset)
	if from == fromEditor { // until it is edited, it shows the source that it took over from
		from = cmp.Or(r.Form.Get("follows"), from)
	}
	switch from {
	case fromEditor:
		return r.Form.Get("exercises")
	case fromForm:
		return r.shortForm()
	}
	name, _ := pages.Pick(r.Request, "preset", "web.preset.", sheetfile.Presets(), sheetfile.Presets()[0])
	data, err := sheetfile.Preset(name)
	r.Failed(err)
	return string(data)
}

// shortForm asks each chosen kind of the teacher's own patterns, then of random ones.
func (r Request) shortForm() string {
	kinds, count := pages.PickSeveral(r.Request, "kind", question.RandomKinds()), r.Number("count", 0, mostSheetQuestions)
	level, _ := pages.Pick(r.Request, "difficulty", "web.level.", exam.Difficulties(), "medium")
	convention, _ := pages.Pick(r.Request, "convention", "web.convention.", pages.SheetConventions(), solver.One)
	var subjects []string
	for line := range strings.Lines(r.Form.Get("patterns")) {
		if line = strings.TrimSpace(line); line != "" {
			subjects = append(subjects, "pattern: "+strconv.Quote(r.Pattern(line))) // YAML has all of Go's escapes
		}
	}
	if count > 0 {
		subjects = append(subjects, fmt.Sprintf("count: %d, difficulty: %s", count, level))
	}
	if r.OK() && (len(kinds) == 0 || len(subjects) == 0) {
		r.Failed(problem.New("web.sheets.nothing"))
	} else if n := len(kinds) * len(subjects); n > mostSheetQuestions {
		r.Failed(problem.New("sheet.questions", n, mostSheetQuestions).WithHint("web.bound.generate"))
		return ""
	}
	var yaml strings.Builder
	fmt.Fprintf(&yaml, "convention: %s\nexercises:\n", convention)
	for _, kind := range kinds {
		if !question.Named(kind).HasPattern() {
			fmt.Fprintf(&yaml, "  - {kind: %s, count: %d}\n", kind, max(count, 1))
			continue
		}
		for _, subject := range subjects {
			if r.Checked("choice") && pages.Takes(kind, "choice") {
				subject += ", choice: true"
			}
			fmt.Fprintf(&yaml, "  - {kind: %s, %s}\n", kind, subject)
		}
	}
	return yaml.String()
}

// hideLines keeps messages from pointing into YAML that the teacher has not seen.
func (r Request) hideLines() {
	for _, p := range slices.Concat(r.Problems, r.Notes) {
		if p.File == pages.ExercisesName && r.Form.Get("from") != fromEditor {
			p.Line = 0
		}
	}
}
