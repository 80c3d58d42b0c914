package web

import (
	"archive/zip"
	"bytes"
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"kmpdrill/checker"
	"kmpdrill/generator"
	"kmpdrill/internal/examcode"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/input"
	"kmpdrill/internal/problem"
)

type gradeView struct {
	Credit, OtherConvention, FollowThrough choice
	Report                                 *report
}

// gradeForm also returns the rules that the form sets.
func gradeForm(r *request) (v gradeView, rules generator.Grading) {
	var share, follow string
	rules.Credit, v.Credit = pick(r, "credit", "web.credit.", orUnset(generator.ByCell, generator.AllOrNothing), "")
	share, v.OtherConvention = pick(r, "other-convention", "web.share.", orUnset("0", "0.5", "1"), "")
	follow, v.FollowThrough = pick(r, "follow-through", "web.follow.", orUnset("yes", "no"), "")
	if value, err := strconv.ParseFloat(share, 64); err == nil {
		rules.OtherConvention = &value
	}
	if follow != "" {
		rules.FollowThrough = new(follow == "yes")
	}
	return v, rules
}

func gradePage(r *request) reply {
	v, _ := gradeForm(r)
	return r.show("grade", v)
}

func showGrades(r *request) reply {
	v, rules := gradeForm(r)
	if grades := r.grade(rules); grades != nil {
		v.Report = r.report(grades)
	}
	return r.show("grade", v)
}

// grade returns nil if there are problems.
func (r *request) grade(rules generator.Grading) *checker.Grades {
	record, hasRecord := r.uploads["record"]
	file, hasAnswers := r.uploads["answers"]
	if !hasRecord || !hasAnswers {
		r.failed(problem.New("web.grade.files"))
		return nil
	}
	exam, err := readRecord(record)
	answers := checker.Answers{Name: file.name, Data: file.data, Roster: r.roster()}
	if r.failed(err) || !r.ok() || r.failed(boundAnswers(exam, file)) || r.failed(r.ctx.Err()) {
		return nil
	}
	r.note(exam.Notes...)
	exam.Grading = generator.Grading{
		Credit:          cmp.Or(rules.Credit, exam.Grading.Credit),
		OtherConvention: cmp.Or(rules.OtherConvention, exam.Grading.OtherConvention),
		FollowThrough:   cmp.Or(rules.FollowThrough, exam.Grading.FollowThrough),
	}
	for line := range strings.Lines(r.form.Get("column")) {
		if line = strings.TrimSpace(line); line != "" {
			answers.Columns = append(answers.Columns, line)
		}
	}
	grades, err := checker.Grade(exam, answers)
	if r.failed(err) {
		return nil
	}
	r.note(grades.Notes...)
	return grades
}

// readRecord reads a record, or finds it in the zip that it was downloaded in.
func readRecord(file upload) (*generator.Exam, error) {
	archive, err := zip.NewReader(bytes.NewReader(file.data), int64(len(file.data)))
	if err != nil {
		return generator.ReadRecord(file.name, file.data)
	}
	records := slices.DeleteFunc(archive.File, func(f *zip.File) bool {
		code, ok := strings.CutSuffix(path.Base(f.Name), ".json")
		return !ok || !examcode.Valid(code)
	})
	if len(records) != 1 {
		return nil, problem.New("web.grade.zip", len(records)).InFile(file.name)
	}
	packed, err := records[0].Open()
	if err != nil {
		return nil, problem.Reading(file.name, err)
	}
	defer packed.Close()
	data, err := input.ReadAll(file.name, packed, mostBodyBytes)
	if err != nil {
		return nil, err
	}
	return generator.ReadRecord(file.name, data)
}

// downloadGrades grades again, since nothing was kept, and makes one result.
func downloadGrades(r *request) reply {
	_, rules := gradeForm(r)
	what := r.form.Get("what")
	r.among("what", what, []string{"workbook", "feedback", "remedial"})
	grades := r.grade(rules)
	if grades == nil {
		return r.show("refusal", nil)
	}
	r.notes = nil // the page has shown them
	files, err := r.gradedFiles(grades, what)
	if r.failed(err) {
		return r.show("refusal", nil)
	}
	return r.download(grades.Exam.FileName(what+".zip"), files)
}

func (r *request) gradedFiles(grades *checker.Grades, what string) ([]generator.File, error) {
	if what != "workbook" && len(grades.Students) == 0 {
		return nil, problem.New("web.grade.nobody")
	}
	if what == "remedial" {
		exam, err := generator.Build(r.ctx, grades.Remedial())
		if err != nil {
			return nil, err
		}
		return exam.Files(generator.Options{})
	}
	files, err := feedback.Files(r.ctx, grades, false, generator.Options{})
	return slices.DeleteFunc(files, func(f generator.File) bool { return (path.Ext(f.Name) == ".xlsx") != (what == "workbook") }), err
}
