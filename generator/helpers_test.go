package generator_test

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"

	"kmpdrill/generator"
	"kmpdrill/internal/problem"
)

// attempt builds an exercises file; flags are written name=value.
func attempt(t testing.TB, file string, flags ...string) (*generator.Exam, error) {
	source := generator.Source{Path: "sheet.yaml", Data: []byte(file)}
	for _, flag := range flags {
		name, value, _ := strings.Cut(flag, "=")
		source.Flags = append(source.Flags, generator.Flag{Name: name, Value: value})
	}
	sheet, err := generator.Parse(source)
	if err != nil {
		return nil, err
	}
	return generator.Build(t.Context(), sheet)
}

func build(t testing.TB, file string, flags ...string) *generator.Exam {
	t.Helper()
	exam, err := attempt(t, file, flags...)
	if err != nil {
		t.Fatalf("%s %v: %v", file, flags, err)
	}
	return exam
}

// printed returns the exam's files by name.
func printed(t testing.TB, exam *generator.Exam) map[string]string {
	t.Helper()
	files, err := exam.Files(generator.Options{})
	if err != nil {
		t.Fatal(err)
	}
	contents := map[string]string{}
	for _, file := range files {
		var b bytes.Buffer
		if err := file.Write(t.Context(), &b); err != nil {
			t.Fatal(err)
		}
		contents[file.Name] = b.String()
	}
	return contents
}

func fixture(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// wantProblem fails unless err holds the problem with that wording key.
func wantProblem(t *testing.T, err error, key string) {
	t.Helper()
	if !slices.ContainsFunc(problem.All(err), func(p *problem.Problem) bool { return p.Cause.Key == key }) {
		t.Errorf("want %s, got: %v", key, err)
	}
}

// drawn returns the questions that one exercise gives.
func drawn(t testing.TB, seed int64, e generator.Exercise) []generator.Question {
	t.Helper()
	exam, err := generator.Build(t.Context(), &generator.Sheet{Seed: &seed, Exercises: []generator.Exercise{e}})
	if err != nil {
		t.Fatalf("%+v: %v", e, err)
	}
	return exam.Copies[0].Questions
}
