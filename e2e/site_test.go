//go:build e2e

package e2e_test

import (
	"archive/zip"
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// solves wants the first page to work.
func (b *tab) solves() {
	b.t.Helper()
	b.fill("pattern", "ababaaababaa")
	b.click(`[name=convention][value=zero]`)
	b.equals(all(`[id^=nextval-]`), oracleRow("ababaaababaa", "nextval", "zero"))
}

func TestSiteLearning(t *testing.T) {
	h := hostSite(t)
	b := h.newTab()
	b.visit("/index.html?pattern=abab&convention=one&lang=en")
	b.equals(all(`[id^=next-]`), oracleRow("abab", "next", "one"))
	b.storedOffline()

	// All that a first visit fetches, also for use offline, from a host that does not compress.
	var total int64
	for _, file := range slices.Compact(slices.Sorted(slices.Values(h.requests("")))) {
		info, err := os.Stat(filepath.Join(h.dir, cmp.Or(file, "index.html")))
		if err != nil {
			t.Fatal(err)
		}
		total += info.Size()
	}
	if t.Logf("a first visit downloads %d bytes", total); total > 3_500_000 {
		t.Error("that is more than 3.5 MB")
	}

	b.solves()
	b.follow("a[data-language]")
	b.ready()
	b.shows("#reason", "最长相等前后缀")
	b.equals(`document.querySelector("[name=pattern]").value + document.documentElement.lang.slice(0, 2)`, "ababaaababaazh")
	b.fill("pattern", hostile)
	b.equals(all(".char-row td")+`.replaceAll(" ", "").replaceAll("␣", " ")`, hostile)
	b.equals(`document.querySelector("#hostile")`, "<nil>")

	b.visit("/check.html?lang=en&pattern=abaabc&convention=one&next=" + oracleRow("abaabc", "nextval", "one"))
	b.shows("#result", "nextval")
	b.visit("/practice.html?lang=en&seed=1")
	b.click("[value=skip]")
	b.shows("#verdict", "kipped")
	if modules := h.requests(".wasm"); len(modules) != 1 || !strings.Contains(modules[0], "learning") {
		t.Errorf("the modules downloaded are %v", modules)
	}
}

func TestSitePagesFitAndAreAccessible(t *testing.T) {
	h := hostSite(t)
	b := h.newTab()
	for _, name := range h.pages() {
		for _, language := range []string{"en", "zh"} {
			b.do(chromedp.EmulateViewport(1280, 800))
			b.visit("/" + name + "?lang=" + language)
			b.equals(`document.querySelector("[aria-busy=true]")`, "<nil>")
			b.equals(`document.body.textContent.includes("⟨")`, "false")
			b.look("site-" + strings.TrimSuffix(name, ".html"))
			if language == "en" {
				b.accessible()
			}
			b.onPhone().look("site-phone-" + strings.TrimSuffix(name, ".html"))
			if language == "zh" {
				b.accessible()
			}
		}
	}
}

func TestSiteCanBeInstalled(t *testing.T) {
	h := hostSite(t)
	b := h.newTab()
	b.visit("/match.html?lang=zh")
	b.storedOffline()
	manifest, err := chromedp.Call(b.ctx, page.GetAppManifest, page.GetAppManifestParams{})
	if err != nil || len(manifest.Errors) > 0 || !strings.HasSuffix(manifest.Manifest.StartURL, "/kmp/index.html") {
		t.Fatalf("the manifest is %+v: %v", manifest, err)
	}
	if found, err := chromedp.Call(b.ctx, page.GetInstallabilityErrors, chromedp.Void{}); err != nil || len(found.InstallabilityErrors) > 0 {
		t.Errorf("it cannot be installed: %+v, %v", found.InstallabilityErrors, err)
	}
}

// sameAs wants each file of a zip, but for the exercises, to be that of the command line's folder.
func sameAs(t *testing.T, archive, dir string) (extensions []string) {
	t.Helper()
	zipped, err := zip.OpenReader(archive)
	if err != nil {
		t.Fatal(err)
	}
	defer zipped.Close()
	for _, file := range zipped.File {
		if path.Ext(file.Name) == ".yaml" {
			continue
		}
		got, _ := fs.ReadFile(zipped, file.Name)
		if want, err := os.ReadFile(filepath.Join(dir, file.Name)); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s has %d bytes that differ from the command line's %d (%v)", file.Name, len(got), len(want), err)
		}
		extensions = append(extensions, path.Ext(file.Name))
	}
	return slices.Compact(slices.Sorted(slices.Values(extensions)))
}

func TestSiteMakesTheCommandLinesFiles(t *testing.T) {
	const exercises = "title: 第四周\nlanguage: zh\nseed: 7\nexercises:\n- {kind: nextval, count: 2}\n- {kind: tables, pattern: 模式串模式}\n- {kind: trace, count: 1}\n"
	list := written(t, "class.csv", "学号,姓名\n01,学生甲\n02,学生乙\n")
	h := hostSite(t)
	b := h.newTab()
	b.visit("/sheets.html?lang=zh")
	b.typeExercises(exercises)
	b.upload("roster", list)
	b.shows(".pager", "共 2 份")
	patterns := strings.Fields(strings.ReplaceAll(b.eval(all(".paper .prompt .mono")), `"`, ""))
	formats := b.eval(`[...document.querySelectorAll("[name=format]")].map(box => (box.checked = true, box.value)).join()`)
	sheets := b.download("#download", "第四周*.zip")

	out := t.TempDir()
	run(t, program, "generate", written(t, "第四周.yaml", exercises), "--roster", list, "--format", formats, "--out", out)
	if got := fmt.Sprint(sameAs(t, sheets, out)); got != "[.docx .html .json .md .pdf .txt .xlsx .xml]" {
		t.Errorf("%s gave %s", formats, got)
	}
	unpacked(t, sheets, "exercises.yaml")
	printings, _ := filepath.Glob(filepath.Join(out, "printings", "*.json"))
	unpacked(t, sheets, "printings/"+filepath.Base(printings[0])) // with which the program reads scans

	b.eval(`Object.defineProperty(navigator, "pdfViewerEnabled", {value: true, configurable: true});
		window.open = (address) => window.opened = address; ""`)
	b.click("#proof")
	b.equals(`window.opened?.slice(0, 5)`, "blob:")

	// A phone has no viewer, and saves the proof.
	b.eval(`Object.defineProperty(navigator, "pdfViewerEnabled", {value: false}); ""`)
	holds(t, b.download("#proof", "*-proof.pdf"), patterns[0], "学生甲")
	b.shows("#proof-status", "proof.pdf")

	answers := unpacked(t, sheets, ".xlsx")
	b.visit("/grade.html?lang=zh")
	b.upload("record", sheets)
	b.upload("answers", answers)
	b.click("#grade")
	b.shows("#report", "第四周")
	answers = written(t, "answers.csv", "学号,第1题,第2题\n01,"+oracleRow(patterns[0], "nextval", "one")+","+oracleRow(patterns[1], "next", "one")+"\n")
	b.upload("answers", answers)
	b.click("#grade")
	b.shows("#scores", "学生甲")
	b.equals(`document.querySelector("#slips progress").position`, "1")
	b.accessible()
	b.look("site-graded")
	unpacked(t, b.download("[value=workbook]", "*-grades.xlsx"), "workbook.xml")
	holds(t, unpacked(t, b.download("[value=remedial]", "*-remedial.zip"), "worksheet.pdf"), "巩固练习")
	feedback := b.download("[value=feedback]", "*-feedback.pdf")
	records, _ := filepath.Glob(filepath.Join(out, "records", "*.json"))
	run(t, program, "grade", records[0], answers, "--out", out, "--lang", "zh")
	got, _ := os.ReadFile(feedback)
	if want, err := os.ReadFile(filepath.Join(out, filepath.Base(feedback))); err != nil || !bytes.Equal(got, want) {
		t.Errorf("the feedback differs from the command line's (%v)", err)
	}
	if modules := h.requests("teaching.wasm"); len(modules) != 1 {
		t.Errorf("the heavy module was downloaded %d times", len(modules))
	}
}
