package draw_test

import (
	"bytes"
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/oracle"
	"kmpdrill/internal/pattern"
	_ "kmpdrill/internal/property" // seeds rapid
	"kmpdrill/internal/question"
	"kmpdrill/internal/sheetfile"
)

const mixed = `
- {kind: next, count: 2}
- section: A
- {kind: resume, pattern: abaabc, at: 6, convention: both}
- {kind: comparisons, difficulty: easy, choice: yes}
- section: B
- {kind: essay, question: "Why?"}
`

type draft struct {
	*draw.Draft
	t rapid.TB
}

func newDraft(t rapid.TB, exercises string, seed int64, copies int) draft {
	t.Helper()
	sheet, err := sheetfile.Parse(sheetfile.Source{Data: []byte(exercises)})
	if err != nil {
		t.Fatal(err)
	}
	sheet.Seed, sheet.Copies = &seed, copies
	d, err := draw.NewDraft(context.Background(), sheet)
	if err != nil {
		t.Fatal(err)
	}
	return draft{d, t}
}

func (d draft) try(edit draw.Edit) (draw.Edit, error) {
	return d.Apply(context.Background(), edit, func(e exam.Exercise, key, typed string) (exam.Exercise, error) {
		e, _, err := sheetfile.Set(e, key, typed)
		return e, err
	})
}

func (d draft) after(edits ...draw.Edit) *exam.Exam {
	d.t.Helper()
	for _, edit := range edits {
		if _, err := d.try(edit); err != nil {
			d.t.Fatalf("%+v: %v", edit, err)
		}
	}
	e, err := d.Exam()
	if err != nil {
		d.t.Fatal(err)
	}
	return e
}

// byID returns each question on every copy, without its number.
func (d draft) byID() map[int][]exam.Question {
	all := map[int][]exam.Question{}
	for _, c := range d.after().Copies {
		for i, item := range d.Items() {
			q := c.Questions[i]
			q.Number = 0
			all[item.ID] = append(all[item.ID], q)
		}
	}
	return all
}

func set(id int, key, value string) draw.Edit {
	return draw.Edit{Do: draw.Set, ID: id, Key: key, Value: value}
}

func anyEdit(t *rapid.T, items []draw.Item) draw.Edit {
	id := rapid.SampledFrom(items).Draw(t, "item").ID
	kind := rapid.SampledFrom(question.Kinds()).Draw(t, "kind")
	edits := []draw.Edit{{Do: draw.Add, After: id, Value: kind}, set(id, "kind", kind)}
	for _, do := range []draw.Action{draw.Redraw, draw.Remove, draw.Up, draw.Down} {
		edits = append(edits, draw.Edit{Do: do, ID: id})
	}
	for pair := range strings.FieldsSeq(`pattern=ababaa pattern= pattern=a points=3 points=x difficulty=easy convention=zero convention=hybrid
		choice=yes choice=no algorithm=bm algorithm=kmp-nextval table=pm text=abaabababaac at=4 i=5 length=9 question=How? options=x answer=B answer=no topics=cost shuffle=no section=C section=`) {
		key, value, _ := strings.Cut(pair, "=")
		edits = append(edits, set(id, key, value))
	}
	return rapid.SampledFrom(edits).Draw(t, "edit")
}

func TestAnEditLeavesTheOtherQuestionsAlone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := newDraft(t, mixed, rapid.Int64Range(0, 999).Draw(t, "seed"), 2)
		for range 4 {
			before, record := d.byID(), d.after().Record()
			edit, err := d.try(anyEdit(t, d.Items()))
			if err != nil && !bytes.Equal(record, d.after().Record()) {
				t.Fatalf("%+v failed with %v, and changed the exam", edit, err)
			}
			after := d.byID()
			for id, questions := range before {
				if (id != edit.ID || edit.Do == draw.Up || edit.Do == draw.Down) && !reflect.DeepEqual(questions, after[id]) {
					t.Fatalf("%+v changed question %d", edit, id)
				}
			}
		}
		read, err := exam.ParseRecord("record", d.after().Record())
		if err != nil || len(read.Notes) > 0 {
			t.Fatalf("the record is unsound: %v, %+v", err, read)
		}
		for _, q := range read.Copies[1].Questions {
			if q.Kind == "next" && !slices.Equal(q.Answers["next"].Numbers, oracle.Table(q.Pattern, "next", string(q.Convention))) {
				t.Fatalf("wrong answer in %+v", q)
			}
		}
	})
}

func TestNewPatternsRepeatNothing(t *testing.T) {
	d := newDraft(t, "- {kind: next, count: 6, difficulty: easy}", 1, 12)
	for _, edit := range []draw.Edit{{Do: draw.Redraw, ID: 2}, {Do: draw.Redraw, ID: 2}, {Do: draw.Add, Value: "nextval"}} {
		before := d.after()
		edit, err := d.try(edit)
		if err != nil {
			t.Fatal(err)
		}
		dealt := map[pattern.Shape]bool{}
		for c, q := range d.byID()[edit.ID] {
			shape := pattern.ShapeOf(q.Pattern)
			if dealt[shape] || slices.ContainsFunc(before.Copies[c].Questions, func(old exam.Question) bool { return pattern.ShapeOf(old.Pattern) == shape }) {
				t.Errorf("%+v repeats %s on copy %d", edit, q.Pattern, c+1)
			}
			dealt[shape] = true
		}
	}
}

func TestSettingsKeepWhatTheyCan(t *testing.T) {
	d := newDraft(t, mixed, 1, 3)
	before := d.byID()
	d.after(set(5, "points", "２.5"), set(1, "convention", "zero"), set(3, "convention", "zero"), set(2, "kind", "tables"))
	after := d.byID()
	for c := range 3 {
		want := before[5][c]
		if want.Points = 2.5; !reflect.DeepEqual(after[5][c], want) {
			t.Errorf("points made %+v of %+v", after[5][c], before[5][c])
		}
		for id := 1; id <= 3; id++ {
			if after[id][c].Pattern != before[id][c].Pattern || after[id][c].Text != before[id][c].Text {
				t.Errorf("question %d was drawn again", id)
			}
		}
		if at := *after[3][c].At; at != 5 {
			t.Errorf("at 6 from 1 became %d from 0", at)
		}
	}
}

func TestMoreCopiesLeaveTheFirstOnes(t *testing.T) {
	edits := []draw.Edit{{Do: draw.Redraw, ID: 1}, set(2, "choice", "yes"), {Do: draw.Add, Value: "trace"}}
	few, many := newDraft(t, mixed, 1, 2).after(edits...), newDraft(t, mixed, 1, 9).after(edits...)
	if !reflect.DeepEqual(few.Copies, many.Copies[:2]) {
		t.Error("the first two copies differ")
	}
}

func TestSectionsFollow(t *testing.T) {
	for want, edits := range map[string][]draw.Edit{
		"[1 2 3 4 5 6] [{A  4} {B  6}]":      {{Do: draw.Up, ID: 3}},
		"[1 3 2 4 5 6] [{A  4} {B  6}]":      {{Do: draw.Up, ID: 3}, {Do: draw.Up, ID: 3}, {Do: draw.Up, ID: 1}},
		"[1 2 3 4 5 6] [{A  3}]":             {{Do: draw.Up, ID: 6}},
		"[1 2 3 4 5 6] [{A  3} {B  5}]":      {{Do: draw.Down, ID: 5}},
		"[1 2 4 5] [{A  3}]":                 {{Do: draw.Remove, ID: 3}, {Do: draw.Remove, ID: 6}},
		"[1 2 3 4 5 1001 6] [{A  3} {B  7}]": {{Do: draw.Add, After: 5, Value: "essay"}},
		"[1 2 3 4 5 6] [{Z  3}]":             {set(3, "section", "Z"), set(6, "section", " ")},
	} {
		d := newDraft(t, mixed, 1, 1)
		sections := d.after(edits...).Sections
		var ids []int
		for _, item := range d.Items() {
			ids = append(ids, item.ID)
		}
		if got := fmt.Sprint(ids, sections); got != want {
			t.Errorf("%+v: got %s, want %s", edits, got, want)
		}
	}
}

func TestQuestionsOnCodeKeepToDifferentFunctions(t *testing.T) {
	d := newDraft(t, "[{kind: code-fill}, {kind: code-bug}]", 1, 30)
	for _, edits := range [][]draw.Edit{
		nil,
		{{Do: draw.Add, Value: "code-fill"}},
		{{Do: draw.Redraw, ID: 1}},
		{{Do: draw.Set, ID: 1, Key: "blanks", Value: "2"}},
	} {
		if err := d.after(edits...).Giveaway(); err != nil {
			t.Errorf("after %+v: %v", edits, err)
		}
	}
	if d.after(draw.Edit{Do: draw.Set, ID: 1, Key: "function", Value: "next"}).Giveaway() == nil {
		t.Error("a function that is asked for twice goes unnoticed")
	}
}
