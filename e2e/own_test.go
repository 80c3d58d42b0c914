//go:build e2e

package e2e_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
)

// set changes a control of the list of questions.
func (b *tab) set(id, value string) {
	b.t.Helper()
	b.eval(fmt.Sprintf(`{ const field = document.getElementById(%q); field.value = %q; field.dispatchEvent(new Event("change", {bubbles: true})); "" }`, id, value))
	b.settled()
}

func TestAnOwnQuestionGoesFromItsFormToTheStudent(t *testing.T) {
	for _, language := range []string{"en", "zh"} {
		t.Run(language, func(t *testing.T) {
			s := serveIn(t, t.TempDir(), nil)
			teacher := s.newTab(t)
			teacher.open("/desk?lang=" + language + "&key=" + s.key)
			teacher.follow("#make")
			teacher.typeExercises("- {kind: next}\n- {kind: concept, topics: [next, cost]}\n- {kind: true-false}")
			teacher.equals(listedAs, "1 2 3")
			teacher.set("q1-kind", "own")
			teacher.shows(".paper", "j - next[j]")
			teacher.set("q1-question", "Which are borders of `T`?\n```\nchar T[] = \"ababa\";\n```")
			teacher.set("q1-options", "")
			teacher.set("q1-answer", "aba")
			teacher.set("q1-options", "x\ny")
			teacher.shows("#q1 .message", "A")
			teacher.set("q1-options", "a\nab\naba\nabab\nba")
			teacher.set("q1-answer", "AC")
			teacher.set("q1-explanation", "`a` and `aba`")
			teacher.eval(`document.getElementById("q1-shuffle").click(), ""`)
			teacher.settled()
			teacher.equals(`String(document.getElementById("q1-shuffle").checked)`, "false")
			teacher.look("own-form-" + language)
			teacher.follow("#keep")
			teacher.follow("#assign")
			page := teacher.eval(`location.pathname + location.search`)

			ann := s.claim(t, teacher.eval(`document.getElementById("class-link").href`), "1", "Ann")
			for _, option := range []string{"#q1 [value=A]", "#q1 [value=C]", "#q2 [value=A]", "#q3 [value=B]"} {
				ann.click(option)
			}
			ann.do(chromedp.Reload())
			ann.equals(all("#q1 :checked"), "A C")
			ann.look("own-work-" + language)
			ann.follow("#hand-in")

			teacher.open(page)
			teacher.eval(`window.confirm = () => true, ""`)
			teacher.follow("[value=close]")
			ann.do(chromedp.Reload())
			ann.equals(`String(document.querySelector(".verdict").classList.contains("right"))`, "true")
			ann.look("own-returned-" + language)

			teacher.open("/practice?kind=concept&seed=2&lang=" + language)
			teacher.eval(`document.querySelectorAll("#question details").forEach(d => d.open = true), ""`)
			teacher.look("concept-hints-" + language)
			teacher.click(".letters [value=A]")
			teacher.click("[value=check]")
			teacher.equals(`String(document.querySelectorAll("#verdict").length)`, "1")
			teacher.look("concept-marked-" + language)
		})
	}
}
