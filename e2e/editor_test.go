//go:build e2e

package e2e_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const (
	focused  = `document.activeElement.id`
	listedAs = `[...document.querySelectorAll(".asked")].map(row => row.dataset.question).join(" ")`
)

// typeExercises lets the preset arrive in the editor first, which would undo the selection.
func (b *tab) typeExercises(yaml string) {
	b.t.Helper()
	b.click("[name=from][value=editor]")
	b.shows("[name=exercises]", ":")
	b.fill("exercises", yaml)
}

// settled waits for the preview that is on its way.
func (b *tab) settled() {
	b.t.Helper()
	b.equals(`document.querySelector("#summary") && !document.querySelector("[aria-busy]")`, "true")
}

func (b *tab) retype(id, keys string) {
	b.t.Helper()
	b.eval(fmt.Sprintf(`{ const field = document.getElementById(%q); field.focus(); field.select(); "" }`, id))
	b.press(keys)
}

// prompts lists the strings of each question. Languages put pattern and text in different orders.
func (b *tab) prompts() []string {
	b.t.Helper()
	b.settled()
	return strings.Fields(b.eval(`[...document.querySelectorAll(".paper .item")].map(q =>
		[...q.querySelectorAll(".prompt .mono")].map(s => s.textContent.replaceAll(" ", "")).sort().join("+")).join(" ")`))
}

func (b *tab) beforeEachPage(script string) {
	b.t.Helper()
	if _, err := chromedp.Call(b.ctx, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script}); err != nil {
		b.t.Fatal(err)
	}
}

func TestWebEditsOneQuestionAtATime(t *testing.T) {
	b := newTab(t)
	b.open("/sheets?lang=en")
	b.click("[value=form]")
	b.equals(listedAs, "1 2 3 4")
	before := b.prompts()
	b.click("#q2-redraw")
	after := b.prompts()
	if before[1] == after[1] || before[0] != after[0] || !slices.Equal(before[2:], after[2:]) {
		t.Errorf("redrawing the second of %v made %v", before, after)
	}

	// The list comes back while the next field is half typed.
	b.retype("q1-pattern", "T='abaabc'\t7")
	b.shows("#q1 .message", "to mean <abaabc>")
	b.press(".5" + kb.Enter)
	b.shows("#summary", "37.5 points")
	b.equals(focused+`+" "+`+all("#q1-pattern"), "q1-points abaabc")
	b.retype("q3-points", "x"+kb.Enter)
	b.shows("#q3 .problem", "x")
	b.equals(all("#q3-points"), "10")

	b.click("#q1-down")
	b.equals(listedAs, "2 1 3 4")
	b.press(kb.Enter)
	b.equals(listedAs+`+" "+`+focused, "2 3 1 4 q1-down")
	b.click("#q3-remove")
	b.equals(listedAs+`+" "+`+focused, "2 1 4 q1-kind")
	b.click("#undo")
	b.equals(listedAs, "2 3 1 4")

	b.eval(`document.querySelector("#q0-new").value = "essay"; document.querySelector("#q0-place").value = "2"`)
	b.click("#add")
	b.equals(listedAs, "2 1001 3 1 4")
	b.retype("q1001-question", hostile+"\t")
	b.staysText(".paper")
	b.equals(`[...document.querySelectorAll("#questions :is(input, select, textarea, button)")].filter(e => !e.labels.length && !e.ariaLabel && !e.textContent).length`, "0")

	b.click("[value=preset]")
	b.shows("#aside", "of yours")
	b.do(chromedp.Reload())
	b.click("#go-back")
	b.equals(listedAs, "2 1001 3 1 4")
	holds(t, unpacked(t, b.download("#download", "*.zip"), "worksheet.pdf"), "abaabc", hostile, strings.Trim(after[1], `"`))
}

func TestWebKeepsTheDraft(t *testing.T) {
	b := newTab(t)
	b.open("/sheets?lang=en")
	b.click("[value=final]")
	b.click("#q13-remove")
	b.fill("title", "Quiz")
	b.upload("roster", written(t, "class.csv", "学号,姓名\n01,学生甲\n02,学生乙\n"))
	b.shows("#summary", "2 copies · 17 questions")
	summary, prompts := b.eval(all("#summary")), b.prompts()
	b.do(chromedp.Reload())
	b.equals(all("#summary"), summary)
	b.follow(`.jobs a[href^="/grade"]`)
	b.follow(`.jobs a[href^="/sheets"]`)
	b.equals(all("#summary"), summary)
	b.follow("a[data-language]")
	b.shows(".paper .fields", "学生甲")
	if got := b.prompts(); !slices.Equal(got, prompts) {
		t.Errorf("another language made %v of %v", got, prompts)
	}
	b.retype("q3-pattern", "ababaaab")
	b.do(chromedp.Reload())
	b.shows(".paper", "ababaaab")
	b.equals(`localStorage.length + " " + sessionStorage.length`, "0 1")

	b.eval(`document.body.dataset.teacher = ""`)
	b.fill("title", "Test")
	b.equals(`localStorage.length`, "1")
	b.eval(`delete document.body.dataset.teacher; window.confirm = () => true; ""`)
	b.follow("#afresh")
	b.shows(".paper .title", "408")
	b.equals(all("[name=names], [name=edits]"), " ")
}

func TestWebEditsWhereStorageIsRefused(t *testing.T) {
	b := newTab(t)
	b.beforeEachPage(`Object.defineProperty(window, "sessionStorage", {get() { throw new DOMException("", "SecurityError") }})`)
	b.open("/sheets?lang=en")
	b.click("#q1-remove")
	b.shows("#summary", "8 questions")
	b.equals(`dispatchEvent(new Event("beforeunload", {cancelable: true}))`, "false")
}
