//go:build e2e

package e2e_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

const homework = `exercises:
  - {kind: tables, pattern: ababaaababaa}
  - {kind: resume, pattern: abaabc, text: abaabaabcacaabaabcc}
  - {kind: next, pattern: abaabcac, choice: yes}
  - {kind: borders, pattern: abaaba}
  - {kind: essay, question: "i?", answer: "T[next[j]]"}
`

// claim opens the class's link on a new phone.
func (s server) claim(t *testing.T, link, id, name string) *tab {
	t.Helper()
	phone := s.newTab(t).onPhone()
	phone.do(chromedp.Navigate(link))
	phone.fill("id", id)
	phone.fill("name", name)
	phone.look("claim")
	phone.refusals.Store(true)
	phone.follow("#claim button")
	return phone
}

func TestHomeworkGoesRoundWithNoTerminal(t *testing.T) {
	for _, language := range []string{"en", "zh"} {
		t.Run(language, func(t *testing.T) { homeworkRound(t, language) })
	}
}

func homeworkRound(t *testing.T, language string) {
	s := serveIn(t, t.TempDir(), nil)
	teacher := s.newTab(t)
	teacher.open("/desk?lang=" + language + "&key=" + s.key)
	teacher.equals(`location.search`, "?lang="+language)
	teacher.look("desk-empty")
	teacher.fill("name", "2301")
	teacher.upload("roster", written(t, "class.csv", "学号,姓名\n001,陈晨\n002,李思远\n003,Ann Lee\n"))
	teacher.follow("#add-class")
	teacher.follow("#make")
	teacher.shows(".paper", "陈晨")
	teacher.typeExercises(homework)
	teacher.shows(".paper", "ababaaababaa")
	teacher.look("make")
	teacher.follow("#keep")
	teacher.follow("#assign")
	link := teacher.eval(`document.getElementById("class-link").href`)

	// What is typed outlasts a reload and the server.
	chen := s.claim(t, link, "1", "陈晨")
	chen.click(".box")
	chen.press("011234223456" + "0101042101\t04") // a late 1 may be the start of 10
	chen.click("#q3 .letters label")
	chen.click("#q4 input")
	chen.paste("what?")
	chen.click("#q5 textarea")
	chen.paste(hostile)
	chen.do(chromedp.Reload())
	chen.equals(all("#q1 .box"), oracleRow("ababaaababaa", "next", "one")+" "+oracleRow("ababaaababaa", "nextval", "one"))
	teacher.refusals.Store(true) // its live part goes on asking the server that is down
	s.kill()
	chen.click("#hand-in")
	chen.until(all("#status .problem"), "a word on the connection", func(got string) bool { return got != "" })
	s = s.again(t)
	chen.click("#hand-in")
	chen.equals(`[...document.querySelectorAll("#warnings a")].map(a => a.hash).join()`, "#q2,#q4")
	chen.look("work")
	chen.follow("#anyway")
	chen.equals(`document.querySelectorAll("#receipt").length + " " + localStorage.length`, "1 0")

	li := s.claim(t, link, "002", "李思远")
	li.click(".box")
	li.press("011234223456" + "0101242101\t04")
	li.click("#hand-in")
	li.follow("#anyway")
	li.look("receipt")
	s.claim(t, link, "002", "李思远").look("taken")

	teacher.equals(`document.querySelectorAll("#seats .tag.open").length + " " + document.querySelectorAll(".contested").length`, "2 1")
	teacher.look("sheet")
	page := teacher.eval(`location.pathname + location.search`)
	teacher.follow("#projector")
	teacher.shows("#cells", "nextval[5]")
	teacher.look("projector")
	teacher.open(page)
	teacher.follow("#grade")
	reviewAndMend(teacher)

	teacher.open(page)
	teacher.eval(`window.confirm = () => true, ""`)
	teacher.follow("#close")
	li.do(chromedp.Navigate(link))
	li.equals(columns("#q1 .missed"), "5")
	li.until(all(".follow-up .asked"), "follow-up questions", func(got string) bool { return got != "" })
	li.look("returned")
	chen.do(chromedp.Reload())
	chen.shows("#q5 .verdict", "7.5 / 10")
	chen.staysText("#q5 textarea")

	teacher.open("/desk?lang=" + language)
	teacher.look("desk")
	teacher.follow("#classes a")
	teacher.shows("#students", "李思远")
	teacher.look("class")
	teacher.open(page)
	teacher.follow("#delete")
	teacher.look("delete")
	teacher.click("[name=confirm]")
	teacher.follow("#delete")
	teacher.equals(all("#sheets"), "")
}

// reviewAndMend settles 陈晨's two answers, and adds a file that has to be mended.
func reviewAndMend(teacher *tab) {
	t := teacher.t
	teacher.staysText(".essay")
	answers := written(t, "paper.csv", "id,name,1 next,1 nextval,2,3,4,5\n030,Anne,011234223456,,,,,0\n")
	teacher.upload("answers", answers)
	teacher.click("#grade")
	teacher.shows("#review", "030 Anne")
	teacher.look("review")

	writeFile(t, answers, "id,name,1 next,1 nextval,2,3,4,5\n003,Ann Lee,011234223456,,,,,10\n")
	teacher.click("#grade")
	teacher.shows(".problem", "paper.csv")
	teacher.upload("answers", answers)
	teacher.click("#grade")
	teacher.shows("#scores", "Ann Lee15 / 44")

	teacher.fill("reading", "a, aba")
	teacher.click("[value=read]")
	teacher.shows("#decided", "a, aba")
	teacher.fill("points", "7.5")
	teacher.click("[value=score]")
	teacher.equals(`document.querySelectorAll(".doubt").length`, "0")
	teacher.do(chromedp.Reload())
	teacher.shows("#decided", "7.5")
	if got := text(t, teacher.download("[value=feedback]", "*.pdf")); !strings.Contains(got, "7.5 / 10") {
		t.Errorf("the feedback is:\n%s", got)
	}
	teacher.follow("#scores a")
	teacher.shows("#q4 .raw", "what?")
	teacher.look("submission")
}

func TestTwoTabsShareWhatIsTyped(t *testing.T) {
	s := serveIn(t, t.TempDir(), nil)
	older := s.newTab(t)
	older.open("/sheets?key=" + s.key)
	older.typeExercises("exercises: [{kind: next, pattern: abaabc}]")
	older.shows(".paper", "abaabc")
	older.follow("#keep")
	older.follow("#assign")
	older.follow("#class-link")
	older.fill("name", "Ann")
	older.follow("#claim button")

	newer := *older
	ctx, closeTab := chromedp.NewContext(older.ctx)
	defer closeTab()
	newer.ctx = ctx
	newer.eval(`""`) // a tab lives only as long as the context of its first step
	newer.open(older.eval(`location.pathname`))
	newer.click(".box")
	newer.press("011223")
	older.equals(all(".box"), "0 1 1 2 2 3")
}

func TestAProofWithoutARecordHasNoCode(t *testing.T) {
	s := serveIn(t, t.TempDir(), nil)
	for key, want := range map[string]string{"": "not for handing out", s.key: "Sheet "} {
		r := multipartRequest(t.Context(), s.url+"/sheets/proof", map[string]string{"seed": "1", "lang": "en"})
		r.Header.Set("Authorization", "Bearer "+key)
		pdf, err := fetch(http.DefaultClient, r)
		if got := text(t, written(t, "proof.pdf", pdf)); err != nil || !strings.Contains(got, want) {
			t.Errorf("%v: %q is not in:\n%s", err, want, got)
		}
	}
}
