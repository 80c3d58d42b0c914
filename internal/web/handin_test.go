package web

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/question"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
)

func TestHomeworkGoesRound(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	ann, own := h.claim("1", "ann")
	if back := ann.get(h.link); back.path != own {
		t.Errorf("the class link led to %s", back.path)
	}
	receipt := ann.handIn(own, "1=0 1 1 2 2 3", "2 nextval=0 0 1 2 4", "3=10").status(http.StatusOK).all(`"receipt":"(\w+)"`)[0]
	waiting := ann.get(own).sound().says(receipt, "001 Ann")
	if got := strings.Join(waiting.all(`name="2 nextval"[^>]*value="(\d)`), ""); got != "00124" {
		t.Errorf("the page holds %q", got)
	}
	h.teacher.get(h.page).sound().says("1 of 3 handed in")
	if shown := h.teacher.get(h.page+"/projector").sound().says("taking next[k] for nextval[k]", "nextval[3]").text(); strings.Contains(shown, "Ann") {
		t.Errorf("the projector shows a name: %s", shown)
	}
	h.grades().sound().says("16 / 30", "awaits the teacher's mark") // the 10 is her essay, and no mark

	h.teacher.post(h.page+"/assign", "do=close").sound()
	if asked := h.teacher.get(h.page).all(`id="reopen" data-asks="([^"]*)`); len(asked) != 1 || !strings.Contains(asked[0], "seen the answers") {
		t.Errorf("opening it again asks %q", asked)
	}
	ann.handIn(own, "1=0").status(http.StatusConflict).says("closed")
	ann.get(own).sound().says("16 / 30", "taking next[k] for nextval[k]", "Follow-up questions")
	bo, his := h.claim("002", "Bo")
	if late := bo.get(his).sound().says("closed"); strings.Contains(late.Body.String(), "SECRET") {
		t.Error("one who handed in nothing sees the answers")
	}
}

func TestEveryKindIsAnsweredOnline(t *testing.T) {
	for _, language := range wording.Languages() {
		h := newSchool(t, Options{Language: language}).assign("exercises="+everyKind(), "names=01 Ann")
		e, _ := h.desk.Exam(h.code)
		ann, own := h.claim("01", "Ann")
		page, form := ann.get(own).sound(), url.Values{"form": {"work"}}
		for _, q := range e.Copies[0].Questions {
			posed := question.Pose(q)
			for k, values := range page.rightAnswerTo(posed, pages.NumberedNames(posed)) {
				form[pages.NumberedNames(posed)[k]] = values
			}
		}
		if said := ann.submit(own+"/check", form).Body.String(); said != "{}\n" {
			t.Errorf("right answers are warned of: %s", said)
		}
		handedIn := ann.submit(own, form).sound()
		if got, want := handedIn.all(`class="box"[^>]*value="([^"]+)`), page.all(`class="(box)"`); len(got) != len(want) {
			t.Errorf("%d of %d boxes are filled again", len(got), len(want))
		}
		h.teacher.post(h.page+"/assign", "do=close")
		returned := ann.get(own).sound()
		if verdicts := returned.all(`class="verdict (\w+)`); len(verdicts) != len(e.Copies[0].Questions) || !slices.Equal(slices.Compact(verdicts), []string{"right"}) {
			t.Errorf("got %q", verdicts)
		}
		checkNoIDs(t, language, "a student's page", page.Body.String()+returned.Body.String()+h.teacher.get(h.page+"/projector").Body.String())
	}
}

// Two patterns of one length have different answers, so all else on their pages must be the same.
func TestNothingOnAStudentsPageFollowsFromTheAnswers(t *testing.T) {
	varying := regexp.MustCompile(`[A-Z0-9]{6,}|[abc]{14}|<td>[abc]</td>`)
	var pages []string
	for _, pattern := range []string{"aaaaaaaaaaaaab", "abcbcbcbcbcbcb"} {
		h := newSchool(t, Options{}).assign("exercises=- {kind: tables, pattern: "+pattern+"}\n- {kind: borders, pattern: "+pattern+"}\n- {kind: essay, question: Why, answer: "+pattern[:3]+"}", "names=01 Ann")
		ann, own := h.claim("01", "Ann")
		pages = append(pages, varying.ReplaceAllString(ann.get(own).sound().Body.String(), ""))
	}
	if pages[0] != pages[1] {
		t.Errorf("the pages differ:\n%s\n%s", pages[0], pages[1])
	}
}

func TestNothingOnAStudentsPageTellsWhichOptionIsRight(t *testing.T) {
	varying := regexp.MustCompile(`[A-Z0-9]{6,}`)
	var pages []string
	for _, answers := range [][]any{{"A", "AB", "yes", "one"}, {"C", "BCD", "no", "another"}} {
		h := newSchool(t, Options{}).assign(fmt.Sprintf(`exercises=
- {kind: own, question: One, options: [p, q, r], answer: %s, explanation: SECRET}
- {kind: own, question: Some, options: [p, q, r, s], answer: %s}
- {kind: own, question: So, answer: %s}
- {kind: own, question: What, answer: %s}
- {kind: concept}
- {kind: true-false}`, answers...), "names=01 Ann")
		ann, own := h.claim("01", "Ann")
		page := ann.get(own).sound()
		page.omits("SECRET")
		e, _ := h.desk.Exam(h.code)
		for _, q := range e.Copies[0].Questions[4:] {
			page.omits(question.Pose(q).Why(explain.New(wording.In("en")), question.Blank{}, nil)[0].(document.Paragraph).Text.String())
		}
		pages = append(pages, varying.ReplaceAllString(page.Body.String(), ""))

		ann.handIn(own, "2=a，d").status(http.StatusOK)
		if got := ann.get(own).all(`type="checkbox" name="2 choice" value="(\w)" checked`); !slices.Equal(got, []string{"A", "D"}) {
			t.Errorf("the page has %v ticked", got)
		}
	}
	if pages[0] != pages[1] {
		t.Errorf("the pages differ:\n%s\n%s", pages[0], pages[1])
	}
}

func TestHandingInWarnsAndRefuses(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	ann, own := h.claim("001", "Ann")
	ann.handIn(own+"/check", "1=0 1 ? 2 2 3", "2=what").status(http.StatusOK).says("Question 1: some places are still empty", "Question 2: ", "Question 3: not answered")
	ann.handIn(own+"/check", "1=9 9 9 9 9 9", "2=0 0 0 0 4", "3=x").says("{}") // being wrong is no matter for a warning
	ann.handIn(own, "7=0").status(http.StatusBadRequest).says("names none of the 3 questions")
	ann.handIn(own, "3="+strings.Repeat("x", 256<<10)).status(http.StatusRequestEntityTooLarge).says("256 KiB")
	ann.submit(own, url.Values{"stray": {"1"}}).status(http.StatusBadRequest)
	ann.handIn("/work/NOSUCHTOKEN", "1=0").status(http.StatusNotFound)
	ann.get("/class/NOSUCHTOKEN").status(http.StatusNotFound)
	h.teacher.get(h.page).says("0 of 3 handed in")

	h.teacher.post(h.page+"/assign", "attempts=2", "feedback=now").sound()
	ann.handIn(own, "1=0 1 1 1 1 1").status(http.StatusOK)
	ann.get(own).says("5 / 30", "Change my answers")
	ann.handIn(own, "1=0 1 1 2 2 3").status(http.StatusOK)
	ann.handIn(own, "1=0").status(http.StatusConflict).says("all your attempts")
	h.grades().says("10 / 30", "handed in 2 times")

	h.teacher.post(h.page+"/assign", "due=2020-01-01T08:00").says("has passed already")
	if _, err := h.desk.Assign(h.code, desk.Terms{Due: time.Now().Add(-time.Second), Feedback: desk.Never}); err != nil {
		t.Fatal(err)
	}
	ann.handIn(own, "1=0").status(http.StatusConflict).says("deadline")
	if page := ann.get(own).sound(); strings.Contains(page.Body.String(), `id="marks"`) {
		t.Error("the marks are shown")
	}
	h.teacher.post(h.page+"/assign", "due=tomorrow").says(`"tomorrow" is no date`)
}

func TestASecondClaimGoesToTheTeacher(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	first, own := h.claim("003", "陈晨")
	first.handIn(own, "1=0 1 1 2 2 3")
	second, who := h.visitor(), url.Values{"id": {"００３"}, "name": {" 陈 晨 "}}
	second.submit(h.link, url.Values{"id": {"003"}, "name": {"Ann"}}).status(http.StatusForbidden).says("nobody with this id and name")
	second.submit(h.link, who).status(http.StatusConflict).says("another browser")
	seat := h.teacher.get(h.page).says("A second browser asked for the copy of 003 陈晨").all(`name="release" value="(\d+)`)[0]
	h.teacher.post(h.page+"/seat", "release="+seat).sound()
	first.get(own).status(http.StatusNotFound)
	second.submit(h.link, who).sound().says("Handed in on")
}

func TestNewcomersGetTheNextCopy(t *testing.T) {
	h := newSchool(t, Options{}).assign("exercises=- {kind: next}", "copies=2")
	for i, want := range []string{"-001", "-002", "-001"} {
		student, own := h.claim(string(rune('1'+i)), "Wang Wei")
		student.get(own).says(h.code + want)
		student.handIn(own, "1=0").status(http.StatusOK)
	}
	h.visitor().submit(h.link, url.Values{"id": {"1"}, "name": {"Other"}}).status(http.StatusConflict)
	h.grades().says("3 graded")
}

func TestStudentsTextStaysText(t *testing.T) {
	const hostile = `<x>'";--`
	h := newSchool(t, Options{}).assign(quiz)
	student, own := h.claim(hostile, hostile)
	student.handIn(own, "1="+hostile, "3=</textarea>"+hostile)
	pages := []answer{student.get(own).answer, h.grades(), h.teacher.get(h.page).answer, h.teacher.get(h.grades().all(`href="(/desk/sheets/\w+/review/[^"]*)`)[0]).answer}
	h.teacher.post(h.page+"/assign", "do=close")
	for _, page := range append(pages, student.get(own).answer) {
		if page.says(hostile); strings.Contains(page.Body.String(), "<x>") {
			t.Errorf("markup got through: %s", page.Body)
		}
	}
}

func TestFormsRefuseOtherSites(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	ann, own := h.claim("001", "Ann")
	for path, who := range map[string]visitor{own: ann, h.link: ann, h.page + "/delete": h.teacher} {
		r := posting(path, "confirm="+h.code, "form=work")
		r.Header.Set("Sec-Fetch-Site", "cross-site")
		who.do(r).status(http.StatusForbidden)
	}
	if policy := ann.do(httptest.NewRequest(http.MethodGet, origin+own, nil)).Header().Get("Referrer-Policy"); policy != "same-origin" {
		t.Errorf("the referrer policy is %q", policy)
	}
}

func TestGuessingIsSlowedAndNobodyElseIsLockedOut(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var guesses throttle
		allowed := 0
		for range 1000 {
			if _, ok := guesses.try("class", "id 7"); ok {
				allowed++
			}
		}
		if allowed > 15 {
			t.Errorf("%d guesses at one student got through at once", allowed)
		}
		for i := range 1000 {
			guesses.try("class", string(rune(i)))
		}
		if wait, ok := guesses.try("class", "id 8"); !ok || wait != tryInterval {
			t.Errorf("a classmate waits %v (%v)", wait, ok)
		}
		for range 1000 { // a lab of honest students
			if wait, ok := guesses.try("other class", "id 9"); !ok || wait > 0 {
				t.Fatalf("right tries wait %v (%v)", wait, ok)
			}
			guesses.proven("other class", "id 9")
		}
		time.Sleep(triesForgotten + time.Minute)
		if wait, ok := guesses.try("class", "id 7"); !ok || wait > 0 {
			t.Errorf("later, the student waits %v (%v)", wait, ok)
		}
	})
}
