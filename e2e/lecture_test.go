//go:build e2e

package e2e_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"kmpdrill/internal/oracle"
)

// The example of the match and lecture pages.
const lecturePattern, lectureText = "abaabcac", "abaaabcabaabaabcac"

// misfit is a script that goes through every step, and names the first thing that
// is off the screen, cut off, or in type smaller than a share of the screen's width.
const misfit = `{
	const inside = (a, b) => a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
	const box = (e) => e.getBoundingClientRect(), each = (s) => [...document.querySelectorAll(s)];
	const screen = new DOMRect(0, 0, innerWidth, innerHeight), slider = document.querySelector("#step");
	const faults = {
		"hidden": () => each(".lane").find((e) => !e.checkVisibility({visibilityProperty: true})),
		"off the screen": () => each(".lane, .transport > *, .player-tools, .marks").find((e) => !inside(box(e), screen)),
		"out of its lane": () => each(".lane > *, .lookup, .tally").find((e) => !inside(box(e), box(e.closest(".lane")))),
		"cut off": () => each("html, .caption, .code").find((e) => e.scrollHeight > e.clientHeight || e.scrollWidth > e.clientWidth),
		"scrolled away": () => each(".ruler .current, [data-mark=d], td.current").find((e) => e.closest(".lane") && !inside(box(e), box(e.closest(".tracks, .lookup")))),
		"too small": () => each(".caption, .code, td, .fixed span").find((e) => parseFloat(getComputedStyle(e).fontSize) < innerWidth * %v),
	};
	let found = "";
	for (let step = 0; step <= slider.max && !found; step++) {
		slider.value = step;
		slider.dispatchEvent(new Event("input", {bubbles: true}));
		for (const [fault, find] of Object.entries(faults)) {
			const e = find();
			if (e) found ||= "step " + (step + 1) + ": " + e.tagName + "." + e.className + " is " + fault + ", in type of " + getComputedStyle(e).fontSize;
		}
	}
	found
}`

// projector starts a browser without animation, so that a step can be measured at once.
func projector(t *testing.T) *tab {
	t.Helper()
	b := serve(t).newTab(t, chromedp.Flag("force-prefers-reduced-motion", true))
	b.do(chromedp.EmulateViewport(1280, 720))
	return b
}

func (b *tab) atStep(n int) {
	b.t.Helper()
	b.equals(`parseInt(document.querySelector("#count").textContent)`, strconv.Itoa(n))
}

// seen is a script for the text that a class can see.
func seen(selector string) string {
	return fmt.Sprintf(`[...document.querySelectorAll(%q)].map(e => e.innerText).join(" ").replace(/\s+/g, " ").trim()`, selector)
}

func TestLectureFitsAtEveryStep(t *testing.T) {
	shows := []struct {
		name, query string
		step        int
		smallest    float64 // type, in pixels of a screen that is 1280 wide
	}{
		{"match", "algorithm=kmp", 7, 20},
		{"next", "show=next", 9, 20},
		{"nextval", "show=nextval", 13, 20},
		{"bf", "algorithm=bf&all=on", 7, 18},
		{"bm", "algorithm=bm", 3, 16},
		{"automaton", "algorithm=automaton", 7, 16},
		{"paired", "", 14, 15},
		{"paired-guess", "guess=on", 13, 15},
		{"paired-bf", "algorithm=bf&against=kmp", 9, 15},
		{"paired-bm", "algorithm=bm&against=automaton", 9, 11},
		{"paired-all", "algorithm=sunday&against=horspool&all=on", 9, 13},
		{"long-pattern", "algorithm=kmp-nextval&pattern=" + strings.Repeat("aab", 10) + "c&text=" + strings.Repeat("aab", 11) + "c", 33, 15},
		{"long-text", "algorithm=sunday&against=horspool&pattern=abcdefghijkl&text=" + strings.Repeat("xyz", 42) + "abcdefghijkl", 40, 12},
		{"chinese", "algorithm=horspool&pattern=上海自来水来自海上&text=山东落花生花落东山上海自来水来自海上", 3, 15},
	}
	sizes := [][2]int64{{1280, 720}, {1024, 768}, {1920, 1080}}
	for l, language := range []string{"en", "zh"} {
		t.Run(language, func(t *testing.T) {
			t.Parallel() // each keeps one core busy for minutes
			b := projector(t)
			for _, show := range shows {
				for k, convention := range []string{"one", "zero", "hybrid"} {
					size := sizes[(k+2*l)%len(sizes)] // each with each would take minutes
					b.do(chromedp.EmulateViewport(size[0], size[1]))
					b.open(fmt.Sprintf("/lecture?%s&convention=%s&lang=%s&step=%d", show.query, convention, language, show.step))
					b.atStep(show.step)
					b.eval(`window.settled = false; requestAnimationFrame(() => requestAnimationFrame(() => settled = true))`)
					b.equals("settled", "true")
					b.look(fmt.Sprint("lecture-", show.name, "-", size[0]))
					if fault := b.eval(fmt.Sprintf(misfit, show.smallest/1280)); fault != "" {
						t.Errorf("%s, %s, %v: %s", show.name, convention, size, fault)
					}
				}
			}
		})
	}
}

func TestLectureFollowsAClicker(t *testing.T) {
	b := projector(t)
	b.open("/match?lang=en&convention=zero&step=3")
	b.follow("#to-lecture")
	b.atStep(3)
	b.shows(".stated", "next[0] = -1")
	b.press(kb.PageDown + kb.ArrowRight + kb.ArrowDown + " " + kb.Enter + kb.MediaTrackNext)
	b.atStep(9)
	b.press(kb.PageUp + kb.ArrowLeft + kb.ArrowUp + kb.Backspace + kb.MediaTrackPrevious)
	b.atStep(4)

	// The key that ends the blank screen does not step as well.
	b.press(".")
	b.equals(`getComputedStyle(document.body, "::after").backgroundColor`, "rgb(0, 0, 0)")
	b.press(kb.PageDown + kb.PageDown)
	b.atStep(5)

	// Nor does a button that has been clicked take the clicker's space or Enter.
	b.click("#full-screen")
	b.equals(`document.fullscreenElement !== null`, "true")
	b.click("[data-move=back]")
	b.press(" " + kb.Enter)
	b.atStep(6)
	b.press("f")
	b.equals(`document.fullscreenElement !== null`, "false")
	b.press(kb.F5)
	b.equals(`document.querySelector("#full-screen").ariaPressed`, "true")
	b.press("f")

	// The waits are noted, since a busy machine would spoil a timing.
	b.eval(`window.waits = new Set(); { const set = setTimeout; window.setTimeout = (f, ms) => (waits.add(ms), set(f, ms)) }; ""`)
	b.press("++p")
	b.equals(`waits.has(1100 / 4) && !waits.has(1100)`, "true")
	b.press(kb.End)
	b.shows(".said", "Match at position 10")

	b.click("#set-up")
	b.click("[name=show][value=nextval]")
	b.shows(".lane h3", "Building nextval")
	b.fill("pattern", "")
	b.shows(".problem", "the pattern is empty")
	b.fill("pattern", "aaab")
	b.equals(all(".fixed span"), "a a a b")
	b.press(kb.Enter + kb.End)
	b.equals(seen(".filling td"), oracleRow("aaab", "nextval", "zero"))
	b.equals(`document.querySelector("#settings").checkVisibility() + " " + document.querySelector("#speed").value`, "false 4")
	b.follow("#leave")
	b.equals(all("[name=pattern]"), "aaab")
}

// The text that follows the learner is filled in late, and is no part of building next.
func TestLectureKeepsItsStepUnderACarriedText(t *testing.T) {
	b := projector(t)
	b.open("/match?lang=en&text=abaabcacab")
	b.open("/build?lang=en&step=5")
	b.follow("#to-lecture")
	b.equals(`new URL(location).searchParams.get("text")`, "abaabcacab")
	b.atStep(5)
}

func TestLectureSetsTwoSideBySide(t *testing.T) {
	b := projector(t)
	b.open("/match?lang=en")
	b.follow(`.chart a[href*="against=kmp-nextval"]`)
	b.press(strings.Repeat(kb.PageDown, 7))
	b.equals(seen(".tally")+`+"|"+`+seen(".resting h3"), "6 comparisons 5 comparisons|KMP with nextval")
	b.press(kb.End)
	next, nextval := len(oracle.Comparisons(lecturePattern, lectureText, "kmp", false)), len(oracle.Comparisons(lecturePattern, lectureText, "kmp-nextval", false))
	b.equals(seen(".tally"), fmt.Sprintf("%d comparisons %d comparisons", next, nextval))
	b.shows(".lane + .lane .said", fmt.Sprintf("That is %d fewer", next-nextval))
}

func TestLectureLetsTheClassGuess(t *testing.T) {
	b := projector(t)
	b.open("/lecture?lang=en&speed=4")
	b.press("gp")
	b.shows(".question", "How far does it slide?")
	b.equals(all("#play"), "Play")
	b.atStep(6)
	b.equals(seen(".value-row td"), "")
	b.press(kb.PageDown)
	b.equals(seen(".value-row td")+`+"|"+`+seen(".question"), "2 1|")

	// Now next alone is asked, and nextval lies just where it will go.
	b.press(kb.PageDown)
	b.shows(".question", "How far")
	b.equals(seen(".lane + .lane"), "KMP with nextval")
	b.equals(seen(".value-row td"), "2")
	b.press("g")
	b.equals(seen(".value-row td"), oracleRow(lecturePattern, "next", "one")+" "+oracleRow(lecturePattern, "nextval", "one"))

	b.open("/lecture?lang=en&show=next&pattern=abc&guess=on&step=4")
	b.shows(".question", "fall back")
	b.equals(seen(".filling td"), "1")
}

func TestCopiedLinksBringBackTheStep(t *testing.T) {
	const state = `[document.documentElement.lang, document.querySelector("#speed").value, document.querySelector("#player").innerText.replace(/Copied|Copy link|已复制|复制链接/, "")].join()`
	b := projector(t)
	for _, c := range []struct{ page, keys, clipboard string }{
		{"/lecture?lang=zh&convention=hybrid", "g+", `navigator.clipboard.writeText = async (text) => window.copied = text`},
		{"/build?lang=en&literal=on&pattern=a+%26%23a", "", `navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))`},
		{"/match?lang=en&algorithm=bm&all=on&pattern=abc", "", `delete Navigator.prototype.clipboard`},
	} {
		b.open(c.page)
		b.eval(c.clipboard + `; document.addEventListener("copy", () => window.copied = getSelection().toString())`)
		b.press(c.keys + strings.Repeat(kb.ArrowRight, 5))
		b.atStep(6)
		b.click("#copy")
		b.equals(`{ const button = document.querySelector("#copy"); button.textContent === button.dataset.copied }`, "true")
		before, link := b.eval(state), b.eval("copied")
		b.open("/")
		b.do(chromedp.Navigate(link))
		b.equals(state, before)
	}
	b.eval(`delete Navigator.prototype.clipboard; document.execCommand = () => false; ""`)
	b.click("#copy")
	b.equals(`getSelection().toString().includes("step=6") && document.activeElement.id`, "link")
}

func TestLectureOnTheStaticSite(t *testing.T) {
	b := hostSite(t).newTab()
	b.visit("/match.html?lang=en&algorithm=bf&step=3")
	b.follow("#to-lecture")
	b.ready()
	b.press(kb.PageDown)
	b.atStep(4)
	b.click("#set-up")
	b.choose("against", "kmp")
	b.shows(".lane + .lane h3", "KMP with next")
	b.click("#present")
	b.press(kb.PageDown)
	b.eval(`navigator.clipboard.writeText = async (text) => window.copied = text; ""`)
	b.click("#copy")
	b.do(chromedp.Navigate(b.eval("copied")))
	b.ready()
	b.atStep(2)
	b.equals(seen(".lane h3"), "Brute force KMP with next")
}

func TestPlayersAreReadable(t *testing.T) {
	b := projector(t)
	for _, language := range []string{"en", "zh"} {
		for _, page := range []string{"build", "match"} {
			b.open("/" + page + "?step=7&lang=" + language)
			b.equals(`{ const box = (s) => document.querySelector(s).getBoundingClientRect(); box(".said").bottom <= Math.min(innerHeight, box(".transport").top) }`, "true")
			b.look("player-" + page)
			b.accessible()
		}
		for _, query := range []string{"step=8", "step=8&guess=on", "show=nextval&step=4"} {
			b.open("/lecture?" + query + "&lang=" + language)
			b.accessible()
		}
		b.open("/lecture?lang=" + language)
		b.click("#set-up")
		b.look("lecture-set-up")
		b.accessible()
	}
	b.onPhone()
	for _, page := range []string{"build", "lecture"} {
		b.open("/" + page + "?step=7&lang=zh")
		b.look("phone-" + page)
		b.accessible()
	}
}
