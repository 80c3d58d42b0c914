package web

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"testing"

	"kmpdrill/internal/oracle"
	"kmpdrill/internal/question"
	"kmpdrill/internal/study"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// A learner keeps a log as the browser does.
type learner struct {
	t       *testing.T
	entries []string
}

func (l *learner) add(entries string) {
	l.t.Helper()
	var all []study.Entry
	if err := json.Unmarshal([]byte(entries), &all); err != nil {
		l.t.Fatal(err)
	}
	for _, e := range all {
		e.ID = ""
		data, _ := json.Marshal(e)
		l.entries = append(l.entries, fmt.Sprintf(`{"id":"%04d","at":"2026-12-24T08:00:00Z","day":"2026-12-24",%s`, len(l.entries), data[1:]))
	}
}

func (l *learner) opens(path string, fields ...string) answer {
	l.t.Helper()
	log := `progress@p.json={"kmpdrill":"progress","format":1,"entries":[` + strings.Join(l.entries, ",") + "]}"
	return post(l.t, path, append(fields, "today=2026-12-24", log)...)
}

func unpacked(t *testing.T, packed json.RawMessage) question.Posed {
	t.Helper()
	q, err := study.Unpack(packed)
	if err != nil {
		t.Fatal(err)
	}
	return question.Pose(q)
}

func fieldsFor(names []string, blanks [][]string) (fields []string) {
	for k, values := range blanks {
		for _, value := range values {
			fields = append(fields, names[k]+"="+value)
		}
	}
	return fields
}

// answers types what answer returns into the open question, and adds the outcome to the log.
func (l *learner) answers(asked answer, answer func(question.Posed) [][]string) answer {
	l.t.Helper()
	var turn struct{ Question json.RawMessage }
	if err := json.Unmarshal([]byte(asked.sound().hidden().Get("turn")), &turn); err != nil {
		l.t.Fatal(err, asked.text())
	}
	q := unpacked(l.t, turn.Question)
	blanks := asked.rightAnswerTo(q, pages.PracticeNames(q))
	if answer != nil {
		blanks = answer(q)
	}
	marked := post(l.t, "/quiz", append(fieldsFor(pages.PracticeNames(q), blanks), "do=check", "turn="+asked.hidden().Get("turn"))...).sound()
	l.add(marked.all(`data-entries="([^"]*)`)[0])
	return marked
}

func TestEveryLessonReadsInEveryConvention(t *testing.T) {
	for _, step := range study.Path() {
		for _, c := range solver.Conventions() {
			for _, language := range wording.Languages() {
				a := get(t, fmt.Sprintf("/lesson?step=%s&convention=%s&lang=%s", step.Name, c, language)).sound()
				if paragraphs := strings.Count(a.all(`id="explanation">(.*)`)[0], "<p>"); paragraphs != 3 {
					t.Errorf("%s in %s, %s has %d paragraphs", step.Name, c, language, paragraphs)
				}
			}
		}
	}
	for _, c := range solver.Conventions() {
		get(t, "/lesson?step=next&convention="+string(c)).says("becomes " + strings.Join(numbers(oracle.Table("abab", "next", string(c))), ", "))
	}
	get(t, "/lesson?step=nowhere").says("no such step")
}

func TestThePathIsMasteredByRightAnswers(t *testing.T) {
	l := &learner{t: t}
	l.add(l.opens("/learn").sound().says("Which exam").all(`value="online" data-entries="([^"]*)`)[0])
	for _, step := range study.Path() {
		var last answer
		for range step.Stages {
			last = l.answers(l.opens("/quiz", "step="+step.Name), nil).says("Right")
		}
		last.says("Mastered")
	}
	l.opens("/learn").sound().says("7 of 7 steps mastered", "next[0] = 0")
	l.opens("/notebook").sound().says("no mistakes")
}

func TestAMistakeIsKeptWithItsDiagnosisAndReviewed(t *testing.T) {
	l := &learner{t: t}
	nextTwice := func(q question.Posed) [][]string {
		return slices.Repeat([][]string{numbers(oracle.Table(q.Pattern, "next", "one"))}, 2)
	}
	for range 6 {
		l.answers(l.opens("/quiz", "step=nextval"), nextTwice).says("in your notebook now")
	}
	l.opens("/notebook").sound().says("1 weak point is due today", "6 wrong answers", "Likely cause: giving next for nextval", "5 of 6").omits("6 of 6")
	l.opens("/notebook", "page=9").sound().says("6 of 6")
	l.answers(l.opens("/quiz"), nil).says("comes back tomorrow")
	l.opens("/quiz").says("Nothing more is due", "next review is tomorrow")
	l.answers(l.opens("/quiz", "about=slip:next-for-nextval"), nil).says("was not due")
	for _, fields := range [][]string{nil, {"fresh=yes"}} {
		if pdf := l.opens("/notebook/print", fields...); !strings.HasPrefix(pdf.Body.String(), "%PDF") {
			t.Errorf("%v: %s", fields, pdf.text())
		}
	}
	(&learner{t: t}).opens("/notebook/print").says("no mistakes")
}

func TestAMockExamGivesNothingAwayAndIsMarkedAtTheEnd(t *testing.T) {
	for _, form := range study.Forms() {
		l := &learner{t: t}
		set := l.opens("/mock", "start="+form.Name).sound()
		set.omits("<details")
		var paper struct{ Questions []json.RawMessage }
		if err := json.Unmarshal([]byte(set.hidden().Get("paper")), &paper); err != nil {
			t.Fatal(err)
		}
		fields := []string{"paper=" + set.hidden().Get("paper"), "seconds=61", "do=hand-in"}
		post(t, "/mock", fields...).sound().says("Question 1: not answered").omits("data-entries")
		for _, packed := range paper.Questions {
			q := unpacked(t, packed)
			fields = append(fields, fieldsFor(pages.NumberedNames(q), set.rightAnswerTo(q, pages.NumberedNames(q)))...)
		}
		_, points := form.Size()
		full := fmt.Sprint(points, " / ", points)
		l.add(post(t, "/mock", fields...).sound().says(full, "1:01").all(`data-entries="([^"]*)`)[0])
		l.opens("/mock").sound().says("2026-12-24", full)
	}
}

func TestWhatALearnerSendsMayBeAnything(t *testing.T) {
	const markup = "<script>alert(1)</script>"
	l := &learner{t: t}
	l.add(`[{"book":"` + markup + `"},{"book":"yan"},{"mock":{"form":"` + markup + `","seconds":-5}},
		{"answer":{"status":"wrong","step":"next","reached":99,"pattern":"\u0000","under":["slip:` + markup + `"],"question":{"kind":"entry","pattern":"ab","at":9}}},
		{"answer":{"status":"wrong","under":["kind:next"],"question":{"kind":"next","pattern":"` + markup + `"},"typed":{"next":"` + markup + `"}}}]`)
	for _, path := range []string{"/learn", "/notebook", "/mock", "/quiz", "/quiz?step=next"} {
		l.opens(path).sound().omits(markup)
	}
	for _, path := range []string{"/learn", "/notebook", "/mock", "/quiz", "/notebook/print"} {
		if len(post(t, path, "today=2026-12-24", "progress@p.json=[]").all(`(role="alert")`)) == 0 || len(post(t, path).all(`(role="alert")`)) == 0 {
			t.Errorf("%s takes what is no log", path)
		}
	}
	post(t, "/quiz", `turn={"question":{"kind":"essay"}}`, "do=check").says("damaged")
	post(t, "/mock", `paper={"questions":[7]}`, "do=mark").says("damaged")
}

func TestAnExportedLogIsImportedUnchanged(t *testing.T) {
	data, err := os.ReadFile("../study/testdata/progress-1.json")
	if err != nil {
		t.Fatal(err)
	}
	imported := post(t, "/learn/import", "progress@p.json="+string(data))
	var file, reply struct{ Entries []map[string]any }
	if json.Unmarshal(data, &file) != nil || json.Unmarshal(imported.Body.Bytes(), &reply) != nil || len(reply.Entries) != len(file.Entries) {
		t.Fatal(imported.Body)
	}
	for _, want := range file.Entries {
		delete(want, "at") // which may lose zeros at its end
		if !slices.ContainsFunc(reply.Entries, func(got map[string]any) bool { delete(got, "at"); return fmt.Sprint(got) == fmt.Sprint(want) }) {
			t.Errorf("%v has changed", want)
		}
	}
}

func TestLearningIsClosedInAnExam(t *testing.T) {
	closed := Handler(Options{Language: "en", Exam: true})
	ask(t, closed, httptest.NewRequest(http.MethodGet, origin+"/lesson?step=next", nil)).status(http.StatusForbidden)
	ask(t, closed, posting("/quiz", `turn={"question":{"kind":"next","pattern":"abab"}}`, "do=skip")).status(http.StatusForbidden)
}
