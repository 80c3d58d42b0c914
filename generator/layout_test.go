package generator_test

import (
	"bytes"
	"maps"
	"reflect"
	"strings"
	"testing"

	"kmpdrill/generator"
	"kmpdrill/internal/problem"
)

func TestARecordHoldsItsLayout(t *testing.T) {
	for _, template := range []string{"exam", "compact", "testdata/layout-1.yaml"} {
		exam := build(t, "school: 某大学\nexercises: [{count: 2}]", "template="+template, "copies=2", "lang=zh")
		read, err := generator.ReadRecord("r.json", exam.Record())
		if err != nil {
			t.Fatal(err)
		}
		if len(read.Notes) > 0 || bytes.Contains(exam.Record(), []byte("testdata")) || !maps.Equal(printed(t, exam), printed(t, read)) {
			t.Errorf("%s: the record prints differently; notes: %v", template, read.Notes)
		}
	}
}

func TestTheDefaultLayoutLeavesTheRecordAlone(t *testing.T) {
	plain, named := build(t, "[abab]", "seed=1"), build(t, "template: exam\nexercises: [abab]", "seed=1", "template=practice")
	if !bytes.Equal(plain.Record(), named.Record()) || bytes.Contains(plain.Record(), []byte("layout")) {
		t.Errorf("got %s and %s", plain.Record(), named.Record())
	}
}

func TestTheStoredLayoutIsTheOneInTheFile(t *testing.T) {
	read, err := generator.ReadRecord("r.json", []byte(fixture(t, "record-layout-1.json")))
	if err != nil {
		t.Fatal(err)
	}
	fresh := build(t, "[abab]", "template=testdata/layout-1.yaml").Layout
	fresh.Logo.PNG = read.Layout.Logo.PNG // another version of Go may compress it differently
	if len(read.Notes) > 0 || !reflect.DeepEqual(read.Layout, fresh) || len(printed(t, read)) != 4 {
		t.Errorf("got %+v, want %+v; notes: %v", read.Layout, fresh, read.Notes)
	}
}

func TestADamagedLayoutInARecordIsRefused(t *testing.T) {
	for from, c := range map[string]struct{ to, key string }{
		`"font-size":12`: {`"font-size":0`, "value.range"},
		`"paper":"16K"`:  {`"paper":"1x1"`, "layout.paper"},
		`"png":"iVBO`:    {`"png":"AAAA`, "layout.logo"},
	} {
		_, err := generator.ReadRecord("r.json", []byte(strings.Replace(fixture(t, "record-layout-1.json"), from, c.to, 1)))
		wantProblem(t, err, c.key)
	}
}

func TestARecordIsPrintedInAnotherLayout(t *testing.T) {
	exam := build(t, "[abab]", "template=exam")
	before := printed(t, exam)
	for _, template := range []string{"practice", "compact", "exam"} {
		if err := exam.Override([]generator.Flag{{Name: "template", Value: template}}); err != nil {
			t.Fatal(err)
		}
		after, record := printed(t, exam), "records/"+exam.Code+".json"
		if maps.Equal(after, before) != (template == "exam") || after[record] != before[record] {
			t.Errorf("%s: want the same record, and the same sheets only in the same layout", template)
		}
	}
}

func TestNoFiles(t *testing.T) {
	for _, line := range []string{
		"roster: testdata/exercises.yaml", "font: ../templates/fonts/NotoSansSC-Regular.ttf", "template: testdata/layout-1.yaml", "template: absent.yaml",
		"template: {logo: testdata/layout-1-logo.png}", "template: {base: exam, logo: {file: testdata/layout-1-logo.png}}",
	} {
		_, err := generator.Parse(generator.Source{Path: "s.yaml", Data: []byte("exercises: [abab]\n" + line), NoFiles: true})
		if all := problem.All(err); len(all) != 1 || all[0].Cause.Key != "file.closed" || all[0].Line != 2 {
			t.Errorf("%s: got %v", line, err)
		}
	}
	for _, name := range []string{"roster", "font", "template"} {
		_, err := generator.Parse(generator.Source{Data: []byte("[abab]"), Flags: []generator.Flag{{Name: name, Value: "testdata/layout-1.yaml"}}, NoFiles: true})
		wantProblem(t, err, "file.closed")
	}
	if _, err := generator.Parse(generator.Source{Data: []byte("exercises: [abab]\ntemplate: {base: exam, paper: B5}"), NoFiles: true}); err != nil {
		t.Error(err)
	}
}
