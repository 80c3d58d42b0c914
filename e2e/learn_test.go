//go:build e2e

package e2e_test

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"kmpdrill/internal/oracle"
)

// asLearner agrees to whatever it is asked, and has a clock that later moves.
func (b *tab) asLearner() *tab {
	b.t.Helper()
	b.beforeEachPage(`window.confirm = () => true;
		window.Date = class extends Date {
			constructor(...at) { at.length ? super(...at) : super(Date.now()) }
			static now() { return super.now() + Number(sessionStorage.ahead ?? 0) }
		}`)
	return b
}

func (b *tab) later(d time.Duration) {
	b.t.Helper()
	b.eval(fmt.Sprintf(`sessionStorage.ahead = Number(sessionStorage.ahead ?? 0) + %d`, d.Milliseconds()))
}

// another opens a second tab of the same browser at the same address.
func (b *tab) another() *tab {
	b.t.Helper()
	other := *b
	ctx, closeTab := chromedp.NewContext(b.ctx)
	b.t.Cleanup(closeTab)
	if other.ctx = ctx; chromedp.Do(ctx) != nil {
		b.t.Fatal("no second tab")
	}
	other.do(chromedp.Navigate(b.eval(`location.href`)))
	return &other
}

func (b *tab) toFront() {
	b.t.Helper()
	if _, err := chromedp.Call(b.ctx, page.BringToFront, struct{}{}); err != nil {
		b.t.Fatal(err)
	}
}

func (b *tab) reload() {
	b.t.Helper()
	b.do(chromedp.Reload())
	b.started()
}

// asked waits for an open question, and returns its pattern.
func (b *tab) asked() string {
	b.t.Helper()
	b.equals(`document.querySelector("#question fieldset:enabled") !== null && !document.querySelector("[aria-busy]")`, "true")
	return b.eval(`document.querySelector("#asked").textContent.match(/"(\w+)"/)?.[1] ?? ""`)
}

func (b *tab) answer(text, verdict string) {
	b.t.Helper()
	b.click("#question fieldset input")
	b.paste(text)
	b.click("[value=check]")
	b.equals(`document.querySelector("#verdict").className`, "verdict "+verdict)
}

// answerTables gives the right next from 0, and the named table for nextval.
func (b *tab) answerTables(nextval, verdict string) (pattern string) {
	b.t.Helper()
	pattern = b.asked()
	b.answer(oracleRow(pattern, "next", "zero")+" "+oracleRow(pattern, nextval, "zero"), verdict)
	return pattern
}

func (b *tab) inspect(name string) {
	b.t.Helper()
	b.look(name)
	b.accessible()
}

// learnFromTheStart is a newcomer's first week. It goes by links alone, so that it suits any host.
func (b *tab) learnFromTheStart(t *testing.T, picture string) (missed string) {
	t.Helper()
	b.click("#welcome h2")
	b.inspect(picture + "-welcome")
	b.follow(`#welcome a[data-entries*="408"]`)
	b.shows("#book summary", "next[0] = -1")
	b.inspect(picture + "-path-new")

	b.follow(".path .primary")
	b.shows("#example", "ababa")
	b.inspect(picture + "-lesson")
	b.follow("#begin")
	for stage := range 3 {
		if stage > 0 {
			b.click("#next")
		}
		b.answer(strings.Join(oracle.Borders(b.asked()), ", "), "right")
	}
	b.inspect(picture + "-mastered")
	b.follow("#onward")
	b.follow("#skip")
	b.shows("#explanation", "next[0] = -1")
	b.inspect(picture + "-lesson-next")
	b.follow(".opening a")
	b.equals(`[...document.querySelectorAll(".path li")].map(step => step.className + (step.querySelector(".tag") ? "!" : "")).join()`, "mastered!,!,current,,,,")

	// A slip, on a step out of turn. What is typed outlasts a reload, and Enter gives nothing away.
	b.follow("#step-nextval a")
	b.follow("#begin")
	pattern := b.asked()
	b.click(".box")
	b.press("-10")
	b.reload()
	b.shows(".box", "-1 0  ")
	b.click(".box")
	b.press(kb.Enter)
	b.equals(`[...document.querySelectorAll(".box:enabled")].indexOf(document.activeElement)`, "2")
	b.inspect(picture + "-question")
	if b.answerTables("next", "wrong") != pattern {
		t.Error("a reload brought another question")
	}
	b.inspect(picture + "-wrong")
	b.follow(".opening a")
	b.shows("#today h2", "1")
	b.inspect(picture + "-path")

	seen := map[string]bool{pattern: true}
	for review, wait := range []time.Duration{1, 3, 7, 30} {
		b.follow("#today .primary")
		fresh := b.answerTables("nextval", "right")
		if seen[fresh] {
			t.Errorf("review %d asks %s again", review, fresh)
		}
		seen[fresh] = true
		b.click("#next")
		b.follow("#finished .primary")
		b.shows("#mastered", "1")
		b.equals(`document.querySelector("#today .primary")`, "<nil>")
		b.later(wait * 24 * time.Hour)
		b.reload()
	}
	b.follow(".tabs a:nth-child(2)")
	b.equals(`document.querySelectorAll(".weaknesses .tag.done").length`, "1")
	b.shows(".mistake .asked", pattern)
	b.click("#printing summary")
	b.inspect(picture + "-notebook")
	return pattern
}

func TestLearnOnAPhone(t *testing.T) {
	b := newTab(t).onPhone().asLearner()
	b.open("/?lang=zh")
	missed := b.learnFromTheStart(t, "learn-phone")
	holds(t, b.download("#print", "*.pdf"), missed)
}

func TestAMockExamOutlastsAReloadAndEndsOnTime(t *testing.T) {
	b := newTab(t).asLearner()
	b.open("/mock?lang=en")
	b.click("[value=final]")
	b.shows("#clock", ":")
	pattern := strings.ReplaceAll(b.eval(all("#q14 .char-row td")), " ", "")
	typed := oracleRow(pattern, "next", "one") + " " + oracleRow(pattern, "nextval", "one")
	b.click("#q14 .box")
	b.paste(typed + " ")
	b.click("#q10 .box")
	b.press("77" + kb.Enter)
	b.click("#q16 .string")
	b.press("no idea")
	b.later(20 * time.Minute)
	b.reload()
	b.equals(all("#q14 .box"), typed)
	b.shows("#clock", "29:")
	b.click("#hand-in")
	b.shows("#warnings", "Question 1: not answered")
	b.equals(all("#q14 .box"), typed)
	b.inspect("mock-paper")

	b.later(time.Hour)
	for range 2 {
		b.shows("#marks", "16 / 100")
		b.shows("#marks", "Time taken: 50:00. 1 wrong answer is in your notebook now. 1 answer could not be read.")
		b.reload()
	}
	b.shows("#q16 .verdict", "Mark it yourself")
	b.inspect("mock-marks")
	b.click("#leave")
	b.equals(`document.querySelectorAll("#history tbody tr").length`, "1")
	b.inspect("mock-forms")
	b.click(`[value="408"]`)
	b.shows("#q10 .letters", "D.")
	b.click("#leave")
	b.shows("#history", "16 / 100")
	b.open("/notebook?lang=en")
	b.equals(`document.querySelectorAll(".mistake").length`, "1")
	b.follow(".weaknesses a")
	b.inspect("notebook-one")
	b.follow("#drop")
	b.shows(".empty", "no mistakes")
}

func TestProgressIsSharedByTabsExportedAndErased(t *testing.T) {
	b := newTab(t).asLearner()
	b.open("/learn?lang=en")
	b.click("#books h2")
	b.inspect("learn-books")
	b.click("#books [value=li]")
	b.shows("#mastered", "0 of 7")
	overview := b.another()
	b.toFront()
	b.open("/practice?lang=en")
	b.shows("#asked", "next[0] = -1")
	first := b.answerTables("next", "wrong")
	b.until(`location.search`, "the answer", func(got string) bool { return strings.Contains(got, "do=check") })
	b.reload() // which shows the marked answer, and must not file it twice
	b.click(".outcome button")
	second := b.asked()
	overview.shows("#today", "1 weak point is due today")

	overview.toFront()
	overview.open("/practice?lang=en")
	overview.shows("#question h2", "Question 2 of 10")
	if overview.answerTables("next", "wrong") != second {
		t.Error("another tab has another question")
	}
	b.toFront()
	b.open("/learn?lang=en")
	b.click("#keeping summary")
	exported := b.download("#export", "kmpdrill-progress-*.json")
	b.click("#erase")
	b.shows("#books", "Which exam")
	b.equals(`localStorage.length`, "0")

	b.upload("progress", written(t, "grades.csv", "学号,姓名\n1,"+hostile))
	b.shows("#status .problem", "grades.csv was not imported: it is no file of kmpdrill's progress")
	data, err := os.ReadFile(exported)
	if err != nil {
		t.Fatal(err)
	}
	resaved := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(strings.ReplaceAll(string(data), "\n", "\r\n"))) {
		resaved = append(resaved, byte(unit), byte(unit>>8))
	}
	b.upload("progress", written(t, "notepad.txt", string(resaved)))
	b.shows("#status", "New entries: 3. Already here: 0.")
	b.upload("progress", exported)
	b.shows("#status", "New entries: 0. Already here: 3.")
	b.shows("#book", "Li Chunbao")
	b.inspect("learn-imported")
	b.open("/notebook?lang=en")
	b.shows(".weaknesses", "giving next for nextval2 wrong answers")
	b.shows(".mistake .asked", first)
	b.click("#printing summary")
	holds(t, b.download("#print", "*.pdf"), first, second, oracleRow(first, "nextval", "zero"))
}

func TestAClockThatWasAheadHoldsNobodyUp(t *testing.T) {
	b := newTab(t).asLearner()
	b.open("/quiz?step=nextval&convention=zero&lang=en")
	b.later(24 * time.Hour)
	for _, done := range []string{"1", "2"} {
		b.answerTables("nextval", "right")
		b.later(-24 * time.Hour)
		b.click("#next")
		b.asked()
		b.equals(`document.querySelectorAll(".progress .right").length`, done)
	}
}

func TestLearningGoesOnWhereStorageIsRefused(t *testing.T) {
	b := newTab(t)
	b.beforeEachPage(`Object.defineProperty(window, "localStorage", {get() { throw new DOMException("refused", "SecurityError") }})`)
	b.open("/learn?lang=en")
	b.equals(`document.querySelector("#unkept").hidden`, "false")
	b.click("#books [value=li]")
	b.follow("#step-nextval a")
	b.follow("#begin")
	b.answerTables("nextval", "right")
	b.click("#next")
	b.answerTables("nextval", "right")
	b.shows("#outcome", "2 more to get right")
	b.inspect("learn-unkept")
	b.download("#unkept button", "kmpdrill-progress-*.json")
	b.open("/learn?lang=en")
	b.click("#books [value=li]")
	b.shows("#mastered", "0 of 7")
	b.follow(".tabs a:last-child")
	b.click("[value=final]")
	b.shows("#q14", "next[0] = -1")
	b.sees("do not leave this page")
}

func TestPatternTextAndTablesFollowTheLearner(t *testing.T) {
	b := newTab(t)
	b.open("/match?lang=en")
	b.fill("pattern", "xyxyz")
	b.fill("text", "xyxyxyz")
	b.click("[name=convention][value=zero]")
	b.open("/?lang=en")
	b.shows(".solved .main button", oracleRow("xyxyz", "next", "zero"))
	b.open("/check?lang=en")
	b.equals(all("[name=pattern]"), "xyxyz")
	b.fill("next", "-1 0 0")
	b.open("/match?lang=en")
	b.equals(all("[name=text]"), "xyxyxyz")
	b.open("/check?lang=en")
	b.equals(all("[name=next]"), "-1 0 0")
	b.open("/?lang=en&pattern=aab&convention=one")
	b.shows(".solved .main button", oracleRow("aab", "next", "one"))
	b.open("/check?lang=en")
	b.equals(all("[name=pattern], [name=next]")+` + document.querySelector("select").value`, "aab zero")
}

func TestQuestionBoxAndMinusFitAboveAKeyboard(t *testing.T) {
	const outOfView = `["#asked", ".box:focus", "#minus"].filter(part => {
		const {top, bottom} = document.querySelector(part).getBoundingClientRect();
		return top < 0 || bottom > visualViewport.height;
	}).join()`
	b := newTab(t)
	for _, language := range []string{"zh", "en"} {
		for _, kind := range []string{"tables&difficulty=hard", "nextval", "find-error", "resume", "comparisons"} {
			b.do(chromedp.EmulateViewport(390, 750, chromedp.EmulateMobile))
			b.open("/practice?seed=1&convention=zero&lang=" + language + "&kind=" + kind)
			b.look("phone-" + strings.Split(kind, "&")[0])
			b.equals(`document.querySelector(".box").getBoundingClientRect().bottom + scrollY < 560`, "true")
			b.click(".box")
			b.do(chromedp.EmulateViewport(390, 390, chromedp.EmulateMobile)) // what a number pad leaves
			b.equals(outOfView, "")
			b.eval(`[...document.querySelectorAll(".box")].at(-1).focus()`)
			b.equals(outOfView, "")
		}
	}
	b.shows(".indexed", "0")
	b.accessible()
}

func TestLearnOnTheSiteWithoutAConnection(t *testing.T) {
	host := hostSite(t)
	b := host.newTab().asLearner()
	b.visit("/index.html?lang=en")
	b.storedOffline()
	b.refusals.Store(true)
	host.behave(unreachable)
	b.visit("/index.html?lang=en")
	missed := b.learnFromTheStart(t, "learn-site")
	b.click("#print")
	b.shows("#status", "needs a connection the first time")
	host.behave(nil)
	holds(t, b.download("#print", "*.pdf"), missed)
}
