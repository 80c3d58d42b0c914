package web

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"mime"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kmpdrill/generator"
	"kmpdrill/internal/oracle"
	"kmpdrill/internal/question"
)

func (a answer) record() (exam generator.Exam) {
	a.t.Helper()
	for name, data := range a.unzipped() {
		if strings.HasPrefix(name, "records/") && json.Unmarshal(data, &exam) == nil {
			return exam
		}
	}
	a.t.Fatal("the download has no record")
	return exam
}

func (a answer) fileName() string {
	_, params, _ := mime.ParseMediaType(a.Header().Get("Content-Disposition"))
	return params["filename"]
}

func TestThePreviewIsWhatIsDownloaded(t *testing.T) {
	everyKind := []string{"from=form", "count=1", "choice=on"}
	for _, kind := range question.RandomKinds() {
		everyKind = append(everyKind, "kind="+kind)
	}
	sources := [][]string{everyKind, {"from=editor", "exercises=seed: 9\nexercises: [{count: 3}]"}, {"from=editor", "follows=preset"}}
	for _, preset := range generator.Presets() {
		sources = append(sources, []string{"preset=" + preset, "template=exam"})
	}
	for _, source := range sources {
		form := append(source, "seed=408", "copies=3", "format=markdown")
		exam := post(t, "/sheets/download", form...).record()
		preview := post(t, "/sheets", append(form, "copy=2")...).sound().says(exam.Code+"-002", "Copy 2 of 3")
		for _, q := range exam.Copies[1].Questions {
			preview.says(q.Pattern, q.Text)
		}
		if len(preview.all(`(<style|<body|<html)`)) > 0 {
			t.Error("the preview holds a whole page")
		}
	}
}

func TestANameThatNoFontHasGetsANote(t *testing.T) {
	got := post(t, "/sheets/download", "seed=1", "format=pdf", "names=01 王𬱖\n02 李\uE000明")
	note, _ := url.PathUnescape(got.Header().Get("Kmpdrill-Notes"))
	if len(got.record().Copies) != 2 || !strings.Contains(note, ": 02 李□明 (U+E000)\n") || strings.Contains(note, "--font") {
		t.Errorf("got the note %q", note)
	}
}

func TestThePreviewNamesTheVariant(t *testing.T) {
	for number, variant := range map[string]string{"1": "Paper A", "2": "Paper B"} {
		post(t, "/sheets", "seed=1", "template=exam", "copies=2", "copy="+number).sound().says(variant)
	}
}

func TestTheEditorTakesOverFromTheShortForm(t *testing.T) {
	patterns := []string{`a"b\a`, "0101", "a: #b, {c}", "甲乙甲😀"}
	form := []string{"seed=1", "format=markdown", "from=form", "kind=next", "count=2", "patterns=" + strings.Join(patterns, "\r\n")}
	direct := post(t, "/sheets/download", form...).record()
	yaml := post(t, "/sheets", form...).all(`id="exercises" value="([^"]*)`)[0]
	edited := post(t, "/sheets/download", "seed=1", "format=markdown", "from=editor", "exercises="+yaml).record()
	for i, pattern := range patterns {
		if got := direct.Copies[0].Questions[i].Pattern; got != pattern || direct.Code != edited.Code {
			t.Errorf("got %q for %q, and sheets %s and %s", got, pattern, direct.Code, edited.Code)
		}
	}
}

func TestEveryFormatIsDownloadedUnderSafeNames(t *testing.T) {
	form := []string{"seed=1", "title=../第4章\"; x=<b>", "split=on", "names=001 ../甲\n002 乙"}
	for _, format := range generator.Formats() {
		form = append(form, "format="+string(format))
	}
	a := post(t, "/sheets/download", form...)
	if name := a.fileName(); !strings.Contains(name, "第4章") || strings.ContainsAny(name, `/\"<;`) {
		t.Errorf("the download is called %q", name)
	}
	var extensions []string
	for name := range a.unzipped() {
		if extensions = append(extensions, filepath.Ext(name)); !filepath.IsLocal(name) {
			t.Errorf("%s leaves the folder", name)
		}
	}
	for _, want := range []string{".pdf", ".docx", ".xml", ".html", ".md", ".xlsx", ".json", ".yaml"} {
		if !slices.Contains(extensions, want) {
			t.Errorf("no %s among %v", want, extensions)
		}
	}
	if proof := post(t, "/sheets/proof", form...); !bytes.HasPrefix(proof.Body.Bytes(), []byte("%PDF")) {
		t.Errorf("the proof is %.300s", proof.Body)
	}
}

func TestMistakesAreShownAtTheirLines(t *testing.T) {
	a := post(t, "/sheets", "seed=1", "from=editor", "exercises=exercises:\r\n  - abab\r\n  - {kind: nextvl}\r\nkey: ful").says("did you mean nextval?")
	if lines := a.all(`data-line="(\d+)`); !slices.Equal(lines, []string{"3", "4"}) {
		t.Errorf("got lines %v", lines)
	}
	a = post(t, "/sheets", "seed=1", "from=form", "kind=find-error", "count=0", "patterns=a", "copies=x").says("Different copies")
	if lines := a.all(`data-line="(\d+)`); lines != nil {
		t.Errorf("the short form has no lines, but got %v", lines)
	}
	post(t, "/sheets/download", "seed=1").says("at least one format")
	post(t, "/sheets", "seed=x").says("Seed: give a whole number")
	post(t, "/sheets", "seed=1", "from=editor").says("choose a preset")
}

func TestNoRequestReadsAFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "secret.yaml")
	if err := os.WriteFile(path, []byte("header: hidden\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, route := range []string{"/sheets", "/sheets/proof", "/sheets/download"} {
		for _, key := range []string{"roster: '%s'", "font: '%s'", "template: '%s'", "template: {logo: '%s'}"} {
			post(t, route, "seed=1", "format=pdf", "from=editor", "exercises=exercises: [abab]\n"+fmt.Sprintf(key, path)).says("no other file can be read")
		}
		post(t, route, "seed=1", "format=pdf", "template="+path).says("no other file can be read")
	}
	if exam := post(t, "/sheets/download", "seed=1", "format=markdown", "roster="+path, "font="+path).record(); exam.Font != "" || exam.Copies[0].Student != nil {
		t.Errorf("a field was taken for a path: %+v", exam)
	}
}

func TestTooMuchWorkPointsToTheCommandLine(t *testing.T) {
	for _, yaml := range []string{"copies: 301\nexercises: [abab]", "exercises: [{count: 51, convention: both}]", "copies: 100\nexercises: [{count: 61}]"} {
		post(t, "/sheets", "seed=1", "from=editor", "exercises="+yaml).says("kmpdrill generate on the command line")
	}
	var names strings.Builder
	for i := range 301 {
		fmt.Fprintf(&names, "%04d Ann\n", i)
	}
	post(t, "/sheets", "seed=1", "roster@class.txt="+names.String()).says("301 copies")
	record := "record@r.zip=" + post(t, "/sheets/download", "seed=1", "format=markdown", "from=editor", "exercises=- {count: 20}").Body.String()
	for _, rows := range []int{3000, 2500} {
		post(t, "/grade", record, "answers@a.csv=id,1\n"+strings.Repeat("1,0\n", rows)).says("kmpdrill grade on the command line")
	}
}

func TestAClassSetAndAThousandStudentsFit(t *testing.T) {
	if exam := post(t, "/sheets/download", "seed=1", "format=markdown", "preset=final", "copies=100").record(); len(exam.Copies) != 100 {
		t.Errorf("got %d copies", len(exam.Copies))
	}
	sheets := post(t, "/sheets/download", "seed=1", "format=markdown", "from=editor", "exercises=- {count: 10, kind: next}")
	answers, row := "id,1,2,3,4,5,6,7,8,9,10", ""
	for _, q := range sheets.record().Copies[0].Questions {
		row += "," + strings.Join(numbers(oracle.Table(q.Pattern, "next", "one")), " ")
	}
	for i := range 1000 {
		answers += fmt.Sprint("\ns", i, row)
	}
	post(t, "/grade", "record@r.zip="+sheets.Body.String(), "answers@a.csv="+answers).sound().says("1000 graded", "Mean 100,")
}

func TestTheReportWarnsOfAWrongSheet(t *testing.T) {
	sheets := post(t, "/sheets/download", "seed=1", "format=markdown", "from=editor", "exercises=[{kind: next, pattern: ababaaababaa}, {kind: next, pattern: abcaabbcabc}]")
	a := post(t, "/grade", "record@r.zip="+sheets.Body.String(), "answers@a.csv=id,1,2\n1,011223,01234\n2,011223,01234\n3,011223,01234")
	page := a.says("Wrong sheet?", "6 of the 6 tables have another length").Body.String()
	if strings.Index(page, `id="wrong-sheet"`) > strings.Index(page, `id="report"`) {
		t.Error("the warning follows the report")
	}
}

func TestGrading(t *testing.T) {
	sheets := post(t, "/sheets/download", "seed=1", "format=markdown", "title=<x>quiz", "names=01 <x>Ann\n02 Bo\n03 Cy", "from=editor", "exercises=- {kind: nextval, pattern: aaaab}")
	bare := "record@r.json=" + string(sheets.unzipped()["records/"+sheets.record().Code+".json"])
	zipped, answers := "record@r.zip="+sheets.Body.String(), "answers@a.csv=id,1\n01,0 0 0 0 4\n02,0 0 1 2 4"
	for _, record := range []string{bare, zipped} {
		a := post(t, "/grade", record, answers).sound().says("<x>quiz", "<x>Ann10 / 10", "Bo6 / 10", "taking next[k] for nextval[k]1 student", "03 Cy")
		if strings.Contains(a.Body.String(), "<x>") {
			t.Error("markup got through")
		}
	}
	post(t, "/grade", bare, answers, "credit=all-or-nothing").says("Bo0 / 10")
	post(t, "/grade", bare, "answers@a.csv=id,x,y\n01,7,00004").says(`under "Column meanings"`)
	post(t, "/grade", bare, "answers@a.csv=id,x,y\n01,7,00004", "column=B=ignore\r\nC=1").says("Ann10 / 10")
	post(t, "/grade", bare).says("choose both")
	post(t, "/grade", "record@r.json={}", answers).says("not the record")
	for what, want := range map[string]string{"workbook": "_x_quiz-grades.xlsx", "feedback": "_x_quiz-feedback.pdf", "remedial": "_x_quiz-remedial.zip"} {
		if got := post(t, "/grade/download", zipped, answers, "what="+what).fileName(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	remedial := post(t, "/grade/download", zipped, answers, "what=remedial")
	if exam := remedial.record(); exam.Follows != sheets.record().Code || len(exam.Copies) != 2 {
		t.Errorf("got %v, following %s", slices.Sorted(maps.Keys(remedial.unzipped())), exam.Follows)
	}
}
