package sheetfile_test

import (
	"bytes"
	"reflect"
	"strings"
	"testing"

	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/question"
	"kmpdrill/internal/recordfile"
	"kmpdrill/internal/sheetfile"
)

func parsed(t *testing.T, file []byte) *exam.Sheet {
	t.Helper()
	sheet, err := sheetfile.Parse(sheetfile.Source{Data: file, NoFiles: true})
	if err != nil {
		t.Fatalf("%v in\n%s", err, file)
	}
	return sheet
}

func drawn(t *testing.T, sheet *exam.Sheet) *exam.Exam {
	t.Helper()
	sheet.Seed = new(int64(7))
	e, err := draw.Build(t.Context(), sheet)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func samples() map[string]string {
	files := map[string]string{"settings": `
title: 测验
school: {zh: 某校, en: A school}
duration: 90
copies: 3
key: inline
paper: b5
duplex: yes
method: code
grading: {credit: all-or-nothing, other-convention: 0, follow-through: no}
template: {base: exam, columns: 2, working: 12.5, header: "{title}", fields: [{id: 考号}, 座位, name], letters: {pattern: P}, wording: {next: "Do {pattern}"}}
exercises:
- {kind: entry, pattern: abab, at: 0, convention: zero, points: 0}
- {exposes: [one-hop, no-fallback], alphabet: x-z, length: 9-12, count: 2, convention: both}
- {kind: essay, question: "Why?", answer: "So.", lines: 3}
`, "built-in layout": "template: compact\nexercises: [abab]"}
	for _, name := range sheetfile.Presets() {
		data, _ := sheetfile.Preset(name)
		files[name] = string(data)
	}
	for _, kind := range question.RandomKinds() {
		files["kind "+kind] = "copies: 2\nexercises:\n- {kind: " + kind + "}\n- {kind: " + kind + ", pattern: ababaaababaa, convention: both}"
		if !question.Named(kind).HasPattern() {
			files["kind "+kind] = "copies: 2\nexercises:\n- {kind: " + kind + ", count: 2}\n- {kind: " + kind + ", topics: [next, cost]}"
		}
	}
	files["own"] = `copies: 2
exercises:
- {kind: own, question: Which?, options: [1, "a, b", "no"], answer: [A, C], explanation: So., shuffle: no}
- {kind: own, question: Which?, options: [x, y, z], answer: y}
- {kind: own, question: So?, answer: no}
- {kind: own, question: What?, answer: [O(m+n), O(n+m)]}`
	return files
}

func TestAWrittenSheetGivesTheSameExam(t *testing.T) {
	for name, file := range samples() {
		sheet := parsed(t, []byte(file))
		want, written := drawn(t, sheet), sheetfile.Write(sheet)
		if got := drawn(t, parsed(t, written)); !bytes.Equal(got.Record(), want.Record()) {
			t.Errorf("%s gives another exam as\n%s", name, written)
		}
	}
}

func TestWrittenTextStaysText(t *testing.T) {
	for _, text := range []string{
		"0101", "null", "a b a", `a"b\a'`, "a: #b, {c}", "kind：next，count：2", "“甲”乙😀", "- [x]", "*a &b !c", "T='abab'", "｛a｝【b】", "a\u3000b", "x # y：z",
	} {
		prose := text + "\n\n  exercises: " + strings.Repeat(text+" ", 20) + text
		want := exam.Exercise{Kind: "comparisons", Pattern: text, Text: text + text, Section: &exam.Section{Title: text, Instructions: prose}}
		written := sheetfile.Write(&exam.Sheet{Settings: exam.Settings{Title: text}, Exercises: []exam.Exercise{want, {Kind: "essay", Question: prose}}})
		sheet := parsed(t, written)
		got := sheet.Exercises[0]
		if got.Origin = want.Origin; !reflect.DeepEqual(got, want) || sheet.Title != text || sheet.Exercises[1].Question != prose {
			t.Errorf("%q came back as %+v from\n%s", text, sheet, written)
		}
	}
}

func TestTheLikeOfAnExamAsksTheLike(t *testing.T) {
	for name, file := range samples() {
		first, err := recordfile.Read(name, drawn(t, parsed(t, []byte(file))).Record())
		if err != nil {
			t.Fatal(err)
		}
		again := drawn(t, parsed(t, sheetfile.Write(first.Like())))
		if !reflect.DeepEqual(again.Settings, first.Settings) || !reflect.DeepEqual(again.Sections, first.Sections) || len(again.Copies) != len(first.Copies) {
			t.Errorf("%s: got %+v, want %+v", name, again.Settings, first.Settings)
		}
		outline := func(e *exam.Exam) (all []exam.Question) {
			for _, q := range e.Copies[0].Questions {
				if q.Difficulty != "" {
					q.Pattern = ""
				}
				if question.Pose(q).RunsCode() {
					q.Own = nil // the function is drawn too
				}
				q.Choice = q.Choices != nil
				q.Text, q.At, q.I, q.Shown, q.Slip, q.Choices, q.Answers = "", nil, nil, nil, "", nil, nil
				all = append(all, q)
			}
			return all
		}
		if got, want := outline(again), outline(first); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v, want %+v", name, got, want)
		}
	}
}

func TestTheLikeGoesByWhatThePatternsShow(t *testing.T) {
	const file = `language: en
copies: 20
exercises:
  - section: "I"
  - {kind: next, count: 2, difficulty: medium, length: 9, alphabet: "01", convention: one}
  - {kind: tables, difficulty: easy, convention: both, points: 2.5}
  - {kind: passes, pattern: "abaabc", algorithm: bf, choice: true, convention: zero}
  - {kind: saving, pattern: "aaaab", text: "aaabaaaab", convention: one}
`
	if got := sheetfile.Write(drawn(t, parsed(t, []byte(file))).Like()); string(got) != file {
		t.Errorf("got\n%s", got)
	}
}
