package generator_test

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"kmpdrill/generator"
	"kmpdrill/internal/problem"
)

// wantWorded fails on an error that a user could make nothing of.
func wantWorded(t *testing.T, err error) {
	t.Helper()
	for _, p := range problem.All(err) {
		if cause, _ := p.Words("zh"); cause == "" || p.Cause.Key == "error.other" || strings.HasPrefix(cause, "⟨") {
			t.Errorf("an error has no wording: %v", p)
		}
	}
}

// writeAll makes a small exam in every format.
func writeAll(t *testing.T, exam *generator.Exam) {
	t.Helper()
	if len(exam.Copies)*len(exam.Copies[0].Questions) > 20 {
		return
	}
	for _, format := range generator.Formats() {
		files, err := exam.Files(generator.Options{Formats: []generator.Format{format}})
		wantWorded(t, err)
		for _, file := range files {
			wantWorded(t, file.Write(t.Context(), io.Discard))
		}
	}
}

// tryExercises wants an error or an exam whose record reads back as it is.
func tryExercises(t *testing.T, text string) {
	sheet, err := generator.Parse(generator.Source{Path: "f.yaml", Data: []byte(text), NoFiles: true})
	if wantWorded(t, err); err != nil {
		return
	}
	sheet.Seed, sheet.Copies = new(int64(1)), min(sheet.Copies, 2)
	sheet.Exercises = sheet.Exercises[:min(len(sheet.Exercises), 4)]
	for i := range sheet.Exercises {
		sheet.Exercises[i].Count = min(sheet.Exercises[i].Count, 2)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Second)
	defer cancel()
	exam, err := generator.Build(ctx, sheet)
	if errors.Is(err, context.DeadlineExceeded) {
		t.Skip("too slow to be worth fuzzing")
	}
	if wantWorded(t, err); err != nil {
		return
	}
	again, err := generator.ReadRecord("r.json", exam.Record())
	if err != nil || len(again.Notes) > 0 {
		t.Fatalf("the record does not read back: %v, %+v", err, again)
	}
	writeAll(t, exam)
}

func FuzzExercises(f *testing.F) {
	for line := range strings.Lines(fixture(f, "exercises-matching.yaml")) {
		f.Add(line)
	}
	f.Add("title: {zh: 串, en: T}\nconvention: both\nkey: inline\ncopies: 2\nmethod: code\nexercises:\n- section: A\n- abab")
	f.Add("- {kind: entry, length: 5-6, alphabet: a-c, exposes: [one-hop], table: nextval, at: 4, points: 1.5, difficulty: easy}")
	f.Fuzz(tryExercises)
}

func FuzzLayout(f *testing.F) {
	for line := range strings.Lines(fixture(f, "layout-1.yaml")) {
		f.Add(line)
	}
	f.Add("base: compact\npaper: 175x175\nmargins: 40\nfont-size: 14\nseal: yes\nworking: 150")
	f.Add("wording:\n  next: '**{T}** `{pattern}`'\n  exam.seal: a/b\n  sheet.page: '{page}/{pages}'")
	f.Fuzz(func(t *testing.T, text string) {
		tryExercises(t, "copies: 2\nexercises: [{section: A}, {kind: next, pattern: abab}]\ntemplate:\n  "+strings.ReplaceAll(text, "\n", "\n  "))
	})
}

func FuzzRecord(f *testing.F) {
	// The fuzzer gets further with short seeds than with the fixtures.
	for line := range strings.Lines(fixture(f, "exercises-matching.yaml")) {
		if strings.HasPrefix(line, "  - ") {
			f.Add(build(f, line, "seed=1").Record())
		}
	}
	f.Add(build(f, "- section: A\n- abab", "seed=1", "template=exam", "copies=2").Record())
	f.Fuzz(func(t *testing.T, data []byte) {
		exam, err := generator.ReadRecord("r.json", data)
		if wantWorded(t, err); err == nil {
			writeAll(t, exam)
		}
	})
}
