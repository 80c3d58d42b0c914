package web

import (
	"net/http"
	"strings"
	"testing"

	"kmpdrill/internal/scantest"
)

const codeQuiz = "exercises=- {kind: code-bug, function: next, exposes: step-back}"

func TestCodeOnPaperIsCutOutAndRunAsTheTeacherReadsIt(t *testing.T) {
	h := newSchool(t, Options{}).assign(codeQuiz, threeStudents)
	p := h.print()
	answers := scantest.Answers{{Question: 1, Name: "line"}: "9", {Question: 1, Name: "mend"}: "1 2 3"}
	h.teacher.post("/desk/scans", "files@a.jpg="+string(scantest.JPEG(p, 1, 1, answers, 1)), "files@b.jpg="+string(scantest.JPEG(p, 2, 1, answers, 2))).
		says("2 answers to mark by hand")
	h.confirmAll("")
	page := h.grades().sound().says("Ann5 / 10", "j = j - 1;")
	h.teacher.post(h.page+"/decide", page.subjectOf("001 Ann · question 1"), "do=read", "reading=9", "reading=j=next[j]").sound().says("Ann10 / 10")
	h.teacher.post(h.page+"/decide", page.subjectOf("002 Bo · question 1"), "do=score", "points=7").sound().says("Bo7 / 10")
	h.teacher.post("/grade/download", "sheet="+h.code, "what=feedback").status(http.StatusOK)
	h.teacher.get(h.page + "/pages/1").sound().says("10 / 10")
}

func TestCodeOnlineIsNotJudgedBeforeItIsDue(t *testing.T) {
	h := newSchool(t, Options{}).assign(codeQuiz, threeStudents)
	ann, own := h.claim("001", "Ann")
	if page := ann.get(own).sound().says("j = j - 1;").Body.String(); strings.Contains(page, "next[j]") || strings.Contains(page, "step") {
		t.Errorf("the page gives the bug away:\n%s", page)
	}
	for _, answer := range []string{"1=9: j = next[j]", "1=3: j = next[j]", "1=9: j = j ? j : 0"} {
		ann.handIn(own+"/check", answer).says("{}")
	}
	ann.handIn(own+"/check", "1=9: k = next[k]").says("is not a name in this listing")
	ann.handIn(own, "1=9: j = j ? j : 0")
	h.teacher.post(h.page+"/assign", "do=close")
	ann.get(own).sound().says("5 / 10", "endless loop")
	h.teacher.get(h.page + "/projector").sound().says("Should be")
}

func TestThePreviewSaysWhenCodeGivesAnAnswerAway(t *testing.T) {
	form := []string{"seed=1", "from=editor"}
	post(t, "/sheets", append(form, "exercises=[{kind: code-fill}, {kind: code-bug}]")...).sound().omits("both print")
	post(t, "/sheets", append(form, "exercises=[{kind: code-fill, function: next}, {kind: code-bug, function: next}]")...).
		sound().says("1 and 2 both print the code of next")
}
