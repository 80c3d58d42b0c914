//go:build e2e

package e2e_test

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// converted has LibreOffice turn the Word files in a folder into PDFs, and
// returns the folder that holds those.
func converted(t *testing.T, dir string) string {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(dir, "*.docx"))
	if err != nil || len(files) == 0 {
		t.Fatalf("no Word files in %s: %v", dir, err)
	}
	// With a profile of its own it does not hand the job to a running instance.
	out, profile := t.TempDir(), "-env:UserInstallation=file://"+filepath.ToSlash(t.TempDir())
	args := append([]string{profile, "--headless", "--convert-to", "pdf", "--outdir", out}, files...)
	if said, err := exec.CommandContext(t.Context(), "soffice", args...).CombinedOutput(); err != nil {
		t.Fatalf("soffice: %v\n%s", err, said)
	}
	return out
}

type wordRecord struct {
	Code   string
	Copies []struct {
		Questions []struct {
			Pattern string
			Answers struct{ Next, Nextval []int }
		}
	}
}

// generateWord writes NAME-worksheet.docx and NAME-key.docx into a folder.
func generateWord(t *testing.T, dir, name, exercises string) (record wordRecord) {
	t.Helper()
	path := filepath.Join(dir, name+".yaml")
	if err := os.WriteFile(path, []byte(exercises), 0o666); err != nil {
		t.Fatal(err)
	}
	paths := strings.Split(strings.TrimSpace(run(t, program, "generate", path, "--format", "docx", "--out", dir)), "\n")
	data, err := os.ReadFile(paths[len(paths)-1])
	if err == nil {
		err = json.Unmarshal(data, &record)
	}
	if err != nil {
		t.Fatal(err)
	}
	return record
}

func squeezed(s string) string { return strings.Join(strings.Fields(s), "") }

// drawn returns a PDF's text in the order in which it is drawn, which reads two
// columns one after the other.
func drawn(t *testing.T, path string) string {
	t.Helper()
	return run(t, "pdftotext", "-q", "-raw", path, "-")
}

func TestWordFilesReadBackAsTheRecord(t *testing.T) {
	const title = `=王喆<b>&amp;"{1}"#~|]]>`
	dir, records := t.TempDir(), map[string]wordRecord{}
	for template, key := range map[string]string{"practice": "full", "exam": "answers", "compact": "inline"} {
		records[template] = generateWord(t, dir, template, fmt.Sprintf(
			"{template: %s, key: %s, title: '%s', language: zh, seed: 1, copies: 2, convention: zero, method: observation,"+
				" exercises: [{count: 4}, {pattern: '<a&<a&\"'}, 上海自来水来自海上, %s]}", template, key, title, strings.Repeat("aab", 21)))
	}
	pdfs := converted(t, dir)
	for template, record := range records {
		key, worksheet := drawn(t, filepath.Join(pdfs, template+"-key.pdf")), drawn(t, filepath.Join(pdfs, template+"-worksheet.pdf"))
		want, texts := map[string][]int{}, []string{title, record.Code + "-001", record.Code + "-002"}
		for _, c := range record.Copies {
			for _, q := range c.Questions {
				want["next"], want["nextval"] = append(want["next"], q.Answers.Next...), append(want["nextval"], q.Answers.Nextval...)
				texts = append(texts, `"`+q.Pattern+`"`)
			}
		}
		for table, values := range want {
			if got, _ := rows(key, table); !slices.Equal(got, values) {
				t.Errorf("%s: %s in the key:\ngot  %v\nwant %v", template, table, got, values)
			}
			if got, count := rows(worksheet, table); len(got) > 0 || count < 14 {
				t.Errorf("%s: the worksheet has %d rows for %s, holding %v", template, count, table, got)
			}
		}
		for _, s := range texts {
			if !strings.Contains(squeezed(worksheet), s) {
				t.Errorf("%s: the worksheet lacks %s", template, s)
			}
		}
	}
}

func TestAnExamInWordHasItsPaperSealAndPageNumbers(t *testing.T) {
	dir := t.TempDir()
	generateWord(t, dir, "final", "{template: exam, paper: B5, duplex: true, key: none, school: 某某大学, language: zh, seed: 1, copies: 2, exercises: [{count: 8}]}")
	path := filepath.Join(converted(t, dir), "final-worksheet.pdf")
	if info := run(t, "pdfinfo", path); !regexp.MustCompile(`Page size: +51[56]\S* x 72[89]`).MatchString(info) {
		t.Errorf("want B5:\n%s", info)
	}
	pages := strings.Split(strings.TrimSuffix(drawn(t, path), "\f"), "\f")
	for i, page := range pages {
		each := len(pages) / 2
		wants := []string{"密", "封", "模式串", fmt.Sprintf("第%d页，共%d页", i%each+1, each), string(rune('A'+i/each)) + "卷"}
		if i%each == 0 {
			wants = append(wants, "某某大学", "姓名", "评卷人", "总分")
		}
		for _, want := range wants {
			if !strings.Contains(squeezed(page), want) {
				t.Errorf("page %d lacks %s:\n%s", i+1, want, page)
			}
		}
	}
}
