package web

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpdrill/internal/question"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
)

func threeQuestions(fields ...string) []string {
	return append(fields, "seed=1", "format=markdown", "from=editor", "exercises=- {kind: next, count: 3}")
}

func (a answer) keptEdits() string { return a.all(`data-edits="([^"]*)`)[0] }

func TestAnEditedSheetIsDownloadedAsShown(t *testing.T) {
	form := threeQuestions("copies=2", `edits=[{"do":"set","id":2,"key":"pattern","value":"T='abaabc'"},{"do":"remove","id":1},{"do":"add","value":"essay"}]`)
	download := post(t, "/sheets/download", form...)
	exam := download.record()
	preview := post(t, "/sheets", form...).sound().says(exam.Code, "3 questions")
	if q := exam.Copies[1].Questions; q[0].Pattern != "abaabc" || q[2].Kind != "essay" {
		t.Errorf("got %+v", q)
	}
	post(t, "/sheets", threeQuestions("copies=2", "edits="+preview.keptEdits())...).says(exam.Code)
	again := post(t, "/sheets", "seed=2", "from=editor", "exercises="+string(download.unzipped()["practice-exercises.yaml"]))
	again.sound().says("2 copies", "3 questions", "abaabc", "Explain why")
}

func TestAFailingEditIsShownAtItsQuestionAndDropped(t *testing.T) {
	const good = `{"do":"redraw","id":3}`
	for edit, want := range map[string]string{
		`"do":"set","key":"points","value":"many"`:   "many",
		`"do":"set","key":"length","value":"3"`:      "no pattern is medium",
		`"do":"set","key":"table","value":"pm"`:      "has no use for table",
		`"do":"set","key":"count","value":"900"`:     "no change that can be made",
		`"do":"set","key":"convention","value":"xy"`: "xy",
		`"do":"set","key":"kind","value":""`:         "kind",
		`"do":"shuffle"`:                             "no change that can be made",
	} {
		form := threeQuestions(`edits=[{"id":2,` + edit + `},` + good + `]`)
		a := post(t, "/sheets", form...)
		if row := a.all(`(?s)id="q2" (.*)id="q3" `)[0]; !strings.Contains(strings.Join(strings.Split(row, `role="alert"`)[1:], ""), want) || a.keptEdits() != "["+good+"]" {
			t.Errorf("%s: kept %s, and said %q", edit, a.keptEdits(), a.all(`class="cause">([^<]*)`))
		}
		post(t, "/sheets/download", form...).says(want)
	}
	post(t, "/sheets", threeQuestions(`edits=[{"do":"up","id":9}]`)...).says("no longer on the sheet")
	post(t, "/sheets", threeQuestions(`edits=[{"do":"add","value":"nxt"}]`)...).says("did you mean next")
	post(t, "/sheets", threeQuestions("edits={")...).says("cannot be read")
}

func TestEditsKeepToTheBounds(t *testing.T) {
	repeated := func(n int, edit string) string { return "edits=[" + strings.Repeat(edit+",", n-1) + edit + "]" }
	a := post(t, "/sheets", threeQuestions(repeated(209, `{"do":"up","id":1}`))...).says("200 changes at most")
	if n := strings.Count(a.keptEdits(), "up"); n != 200 {
		t.Errorf("kept %d edits", n)
	}
	post(t, "/sheets", threeQuestions(repeated(98, `{"do":"add","value":"essay"}`))...).says("101 questions", "100 questions, ")
	a = post(t, "/sheets", threeQuestions(repeated(20, `{"do":"add","value":"essay"}`))...).sound()
	if a = post(t, "/sheets", threeQuestions("copies=300", "edits="+a.keptEdits())...).says("6000"); a.all(`(data-edits)`) != nil {
		t.Error("too many copies cost the teacher edits")
	}
}

func TestEditsWaitForTheirStartingPoint(t *testing.T) {
	form := []string{"seed=1", `edits=[{"do":"remove","id":1}]`, "basis=" + post(t, "/sheets", "seed=5", "preset=final").all(`data-basis="(\w+)`)[0]}
	post(t, "/sheets", append(form, "preset=408")...).sound().says("9 questions", "1 change of yours")
	post(t, "/sheets?lang=zh", append(form, "preset=final", "title=T", "template=exam", "copies=2")...).sound().says("12 题")
}

func TestEveryKindOffersItsKeysInWords(t *testing.T) {
	for _, language := range wording.Languages() {
		for _, kind := range question.Kinds() {
			a := post(t, "/sheets?lang="+language, threeQuestions(fmt.Sprintf(`edits=[{"do":"set","id":1,"key":"kind","value":%q}]`, kind))...).sound()
			offered := a.all(`id="q1-[a-z]+" data-key="(\w+)`)
			for _, key := range question.Keys() {
				want := pages.Takes(kind, key.Name()) && key.Form().Type != question.Drawn
				if slices.Contains(offered, key.Name()) != want || want && !wording.In(language).Has("web.field."+key.Name()) {
					t.Errorf("%s offers %v, or %s is not worded", kind, offered, key.Name())
				}
			}
		}
	}
}

func TestAnUploadedListComesBackAsNames(t *testing.T) {
	for _, language := range wording.Languages() {
		for _, list := range []string{"学号,姓名,班级\n007,\"Lee, Ann\",1 班\n008,乙,", "Ann Lee\nBo", "id\n01\n02"} {
			uploaded := post(t, "/sheets?lang="+language, threeQuestions("roster@c.csv="+list)...).sound()
			names := uploaded.all(`id="uploaded-names" value="([^"]*)`)[0]
			post(t, "/sheets?lang="+language, threeQuestions("names="+names)...).sound().says(uploaded.all(`id="summary">([^<]*)`)[0])
		}
	}
}
