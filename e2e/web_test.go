//go:build e2e

package e2e_test

import (
	"archive/zip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"kmpdrill/internal/oracle"
)

// hostile would make an element, and an error in the console, if it were taken for markup.
const hostile = `<img src=x id=hostile>`

func (b *tab) staysText(selector string) {
	b.t.Helper()
	b.shows(selector, hostile)
	b.equals(`document.querySelector("#hostile")`, "<nil>")
}

func oracleRow(pattern, table, convention string) string {
	return strings.Trim(fmt.Sprint(oracle.Table(pattern, table, convention)), "[]")
}

// columns is a script for the columns, from 1, of the cells that a selector finds.
func columns(selector string) string {
	return fmt.Sprintf(`[...document.querySelectorAll(%q)].map(cell => cell.cellIndex).join(" ")`, selector)
}

func TestWebSolve(t *testing.T) {
	b := newTab(t)
	b.open("/?lang=en")
	b.fill("pattern", "ababaa")
	b.press("ababaa")
	b.equals(all(`[id^=next-]`), oracleRow("ababaaababaa", "next", "one"))
	b.press("\t" + kb.ArrowRight) // on to the next convention
	b.equals(all(`[id^=nextval-]`), oracleRow("ababaaababaa", "nextval", "zero"))
	b.click("#method-recurrence")
	b.shows(".prose-blocks", "by the recurrence")

	b.click("#next-4")
	b.press(kb.ArrowRight + kb.ArrowDown)
	b.shows("#reason", "longest border aba")
	b.equals(`new URL(location).searchParams.get("cell")`, "nextval-5")
	b.do(chromedp.Reload())
	b.equals(columns(".in-prefix")+`+"|"+`+columns(".in-suffix")+`+"|"+`+columns(".compared"), "1 2 3|3 4 5|4 6")
	b.equals(all(":checked"), "zero recurrence")
	b.follow("a[data-language]")
	b.shows("#reason", "最长相等前后缀是 aba")

	b.follow(`.tabs a[href^="http"][href*="/build"]`)
	b.shows(".state", "j = 0，k = -1")
	b.press(strings.Repeat(kb.ArrowRight, 3))
	b.equals(all(".filling td:not(.unknown)")+`+"|"+`+all(".sliding [data-mark=d]"), "-1 0|a")
	b.click("[data-move=back]")
	b.shows(".code .current", "++j")
	b.press(kb.End)
	b.equals(all(".filling td:not(.unknown)"), oracleRow("ababaaababaa", "next", "zero"))

	b.open("/?lang=en")
	b.fill("pattern", "a b a")
	b.click("[data-literal]")
	b.equals(all(".char-row td"), "a ␣ b ␣ a")
	b.fill("pattern", hostile)
	b.equals(all(".char-row td")+`.replaceAll(" ", "").replaceAll("␣", " ")`, hostile)
	b.equals(`document.querySelector("#hostile")`, "<nil>")
}

func TestWebMatch(t *testing.T) {
	const pattern, text = "abaabc", "abaabaabcabaabc"
	// How many tiles the pattern really lies to the right of the text.
	const slid = `{ const x = s => document.querySelector(s).getBoundingClientRect().x;
		((x(".sliding span") - x(".fixed span")) / (x(".fixed span + span") - x(".fixed span"))).toFixed(1) }`
	b := newTab(t)
	b.open("/match?lang=en")
	b.fill("text", text)
	b.fill("pattern", pattern)
	for _, algorithm := range []string{"bf", "kmp-nextval", "automaton", "bm", "sunday", "horspool", "kmp"} {
		b.choose("algorithm", algorithm)
		b.equals(`new URL(location).searchParams.get("algorithm")`, algorithm)
		b.click("[data-move=forward]")
		b.press(kb.End)
		b.equals(all(".tally"), fmt.Sprintf("%d comparisons", len(oracle.Comparisons(pattern, text, algorithm, false))))
		b.equals(slid, "3.0")
	}
	// Each step is noted as it is shown, since a poll could miss one.
	b.eval(`window.shown = []; new MutationObserver(changes => shown.push(...changes.map(c => parseInt(c.addedNodes[0].data))))
		.observe(document.querySelector("#count"), {childList: true})`)
	b.press(kb.Home + " ")
	b.shows("#play", "Pause")
	b.equals(`shown.slice(0, 3).join(" ")`, "1 2 3")
	b.click("#play")
	b.shows("#play", "Play")
	b.open("/match?lang=en&step=8&pattern=" + pattern + "&text=" + text)
	b.shows(".said", "As next[6] = 3, i stays")
	b.equals(all(".sliding [data-mark=k]"), "a b")
	b.fill("text", hostile+hostile)
	b.fill("pattern", "<img")
	b.equals(all(".sliding span"), "< i m g")
	b.equals(`document.querySelector("#hostile")`, "<nil>")
}

func TestWebPractise(t *testing.T) {
	b := newTab(t)
	pattern := func() string { return strings.ReplaceAll(b.eval(all(".char-row td")), " ", "") }
	b.do(chromedp.EmulateViewport(375, 700))
	b.open("/practice?lang=en&convention=zero&seed=1")

	// The right next, run together, and then next again for nextval, with the button for -1.
	next := oracleRow(pattern(), "next", "zero")
	b.click(".box")
	b.press(strings.ReplaceAll(next, " ", ""))
	b.click("#minus")
	b.press("9" + kb.Backspace + strings.TrimPrefix(next, "-1"))
	b.equals(all(".box"), next+" "+next)
	b.press(kb.Enter)
	b.shows("#feedback", "Likely cause: giving next for nextval")
	var mended []string
	for j, value := range strings.Fields(oracleRow(pattern(), "nextval", "zero")) {
		if value != strings.Fields(next)[j] {
			mended = append(mended, "right"+value)
		}
	}
	b.equals(all(".missed .mend"), strings.Join(mended, " "))

	b.press(kb.Enter)
	b.shows("#aim", "giving next for nextval")
	pasted := fmt.Sprintf("next = [%s]; %s", strings.ReplaceAll(oracleRow(pattern(), "next", "zero"), " ", "，"), oracleRow(pattern(), "nextval", "zero"))
	b.paste(pasted)
	b.press(kb.Enter)
	b.shows("#verdict", "Right")
	b.until(`new URL(location).searchParams.getAll("a1").join(" ")`, "the second answer", func(got string) bool { return got == oracleRow(pattern(), "nextval", "zero") })
	b.do(chromedp.Reload())
	b.equals(all(".progress li")+".trim()", "Not quite Right")

	b.click("#choosing summary")
	b.choose("kind", "comparisons")
	b.click("[name=choice]")
	b.shows(".letters", "D.")
	b.click(".letters input")
	b.press("c" + kb.Enter)
	b.equals(all(".letters :checked:disabled"), "C")

	b.follow(`.tabs a[href^="/check"]`)
	b.shows(".empty", "See an example")
	b.fill("pattern", hostile)
	b.fill("next", "0 1 2")
	b.press(kb.Enter)
	b.staysText("#result")
	b.fill("pattern", "T='ababaaababaa'")
	b.fill("next", "011234123456")
	b.press(kb.Enter)
	b.equals(columns("td.wrong"), "7")
	b.follow("#practise")
	b.shows("#aim", "falling back only once")
}

func TestWebValuesOfTwoDigits(t *testing.T) {
	b := newTab(t)
	b.open("/practice?lang=en&kind=good-suffix&difficulty=hard&seed=1")
	b.click(".box")
	b.press("11" + "7" + "1 " + "1" + "9")
	b.shows(".box", "11 7 1 1 9 ")
}

func written(t testing.TB, name, content string) string {
	t.Helper()
	return writeFile(t, filepath.Join(t.TempDir(), name), content)
}

func writeFile(t testing.TB, path, content string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// unpacked copies the file with that ending out of a zip.
func unpacked(t *testing.T, archive, ending string) string {
	t.Helper()
	r, err := zip.OpenReader(archive)
	if err != nil {
		t.Fatal(err)
	}
	defer r.Close()
	for _, f := range r.File {
		if packed, err := f.Open(); err == nil && strings.HasSuffix(f.Name, ending) {
			data, _ := io.ReadAll(packed)
			return written(t, filepath.Base(f.Name), string(data))
		}
	}
	t.Fatalf("%s has no %s", archive, ending)
	return ""
}

func holds(t *testing.T, pdf string, parts ...string) {
	t.Helper()
	run(t, "qpdf", "--check", pdf)
	printed := squeezed(text(t, pdf))
	for _, part := range parts {
		if !strings.Contains(printed, squeezed(part)) {
			t.Errorf("%s lacks %q", pdf, part)
		}
	}
}

func TestWebSheetsAndGrading(t *testing.T) {
	b := newTab(t)
	b.open("/sheets?lang=zh")
	b.shows(".paper", "408 真题题型")
	b.click("[value=basics]")
	b.click("[value=editor]")
	b.shows("[name=exercises]", "KMP 入门")
	b.fill("exercises", "exercises:\n- {kind: nextvl, count: 2}")
	b.equals(all("#lines .faulty"), "2")
	b.click(".line-link")
	b.press("- {kind: nextval, count: 2}")
	b.fill("title", "测验"+hostile)
	b.upload("roster", written(t, "class.csv", "学号,姓名\n01,学生甲\n02,"+hostile+"\n"))
	b.staysText(".paper .title")
	b.shows(".pager", "共 2 份")
	before := b.eval(all("#summary"))
	b.click("#redraw")
	b.until(all("#summary"), "another code", func(got string) bool { return got != before })
	b.click("#next-copy")
	b.staysText(".paper .fields")
	patterns := strings.Fields(strings.ReplaceAll(b.eval(all(".paper .prompt .mono")), `"`, ""))
	b.click("[value=docx]")
	sheets := b.download("#download", "测验*.zip")
	holds(t, unpacked(t, sheets, "worksheet.pdf"), append(patterns, hostile, "学生甲")...)
	unpacked(t, sheets, "key.docx")

	b.follow(`.jobs a[href^="/grade"]`)
	b.shows(".how", "收答案")
	b.upload("record", sheets)
	b.upload("answers", written(t, "answers.csv",
		"学号,第1题,第2题\n02,"+oracleRow(patterns[0], "nextval", "one")+","+oracleRow(patterns[1], "next", "one")+"\n"))
	b.click("#grade")
	b.staysText("#scores")
	b.staysText("#report h2")
	b.equals(`document.querySelector("#slips progress").position`, "1")
	b.shows("#review", "学生甲")

	// Results that the form no longer describes cannot be downloaded.
	b.choose("credit", "all-or-nothing")
	b.equals(`document.querySelector("#result").inert`, "true")
	b.click("#grade")
	b.shows("#scores", "10 / 20")
	unpacked(t, b.download("[value=workbook]", "*-grades.xlsx"), "workbook.xml")
	holds(t, b.download("[value=feedback]", "*-feedback.pdf"), hostile, "10 / 20")
	holds(t, unpacked(t, b.download("[value=remedial]", "*-remedial.zip"), "worksheet.pdf"), "巩固练习")
}

func TestWebPagesFitAndAreLabelled(t *testing.T) {
	const unlabelled = `[...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
		.filter(e => !e.labels.length && !e.ariaLabel).map(e => e.outerHTML).join()`
	long := strings.Repeat("ab", 32)
	b := newTab(t)
	for _, width := range []int64{375, 1280} {
		b.do(chromedp.EmulateViewport(width, 800))
		for _, language := range []string{"zh", "en"} {
			for _, page := range []string{
				"/?pattern=" + long, "/build?pattern=" + long, "/match?algorithm=bm&text=" + long, "/practice?difficulty=hard&kind=automaton",
				"/check?next=0&pattern=" + long, "/sheets?", "/grade?",
			} {
				b.open(page + "&lang=" + language)
				b.equals(`document.querySelector("[aria-busy]")`, "<nil>")
				if got := b.eval("document.documentElement.scrollWidth > document.documentElement.clientWidth") + b.eval(unlabelled); got != "false" {
					t.Errorf("%s in %s at %d px is too wide, or has no label: %s", page, language, width, got)
				}
			}
		}
	}
}
