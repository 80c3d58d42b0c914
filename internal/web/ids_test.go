package web

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"io/fs"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"kmpdrill/generator"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

var (
	// Tags in Moodle are ids on purpose: teachers filter by them, and students never see them.
	unread = regexp.MustCompile(`(?s)<(style|script|textarea|tags)\b.*?</(style|script|textarea|tags)>`)
	tag    = regexp.MustCompile(`<[^>]*>`)
	word   = regexp.MustCompile(`[a-z]+(-[a-z]+)*`)
)

// checkNoIDs looks for ids in what a reader sees of markup. Many are plain words
// in English, so it is the Chinese that shows those up.
func checkNoIDs(t *testing.T, language, where, markup string) {
	t.Helper()
	ids := slices.Concat(question.RandomKinds(), problem.Names(solver.Algorithms()), problem.Names(solver.Conventions()), problem.Names(solver.Methods()),
		[]string{"easy", "medium", "hard", "essay", "choice"})
	for _, key := range wording.In(language).Keys("slip.") {
		ids = append(ids, strings.TrimPrefix(key, "slip."))
	}
	ids = slices.DeleteFunc(ids, func(id string) bool {
		english := !strings.Contains(id, "-") || id == "bad-character" || id == "good-suffix"
		return id == "next" || id == "nextval" || id == "pm" || language == wording.English && english
	})
	for range 2 { // Moodle's XML holds HTML
		markup = html.UnescapeString(tag.ReplaceAllString(unread.ReplaceAllString(markup, " "), " "))
	}
	for _, at := range word.FindAllStringIndex(markup, -1) {
		if id := markup[at[0]:at[1]]; slices.Contains(ids, id) && !strings.HasPrefix(markup[at[1]:], "drill") {
			t.Errorf("%s, in %s, shows the id %s: %q", where, language, id, markup[max(0, at[0]-60):min(len(markup), at[1]+60)])
			return
		}
	}
}

// everyKind is an exercises file with each kind, also as multiple choice and by each algorithm.
func everyKind() string {
	var file strings.Builder
	for _, kind := range question.RandomKinds() {
		if !question.Named(kind).HasPattern() {
			fmt.Fprintf(&file, "- {kind: %s, count: 20}\n", kind)
			continue
		}
		fmt.Fprintf(&file, "- {kind: %s, difficulty: hard}\n", kind)
		if pages.Takes(kind, "choice") {
			fmt.Fprintf(&file, "- {kind: %s, choice: yes}\n", kind)
		}
	}
	file.WriteString("- {kind: own, question: '?', options: [p, q, r, s, t], answer: BDE}\n- {kind: own, question: '?', answer: no}\n- {kind: own, question: '?', answer: [p, q]}\n")
	for _, algorithm := range solver.Algorithms() {
		fmt.Fprintf(&file, "- {kind: trace, algorithm: %s}\n", algorithm)
	}
	return file.String()
}

// Word files have the very blocks that PDFs have, so they stand for both.
func TestFilesShowNoIDs(t *testing.T) {
	for _, language := range wording.Languages() {
		for _, key := range []string{"full", "answers", "inline"} {
			sheet, err := generator.Parse(generator.Source{Data: []byte(everyKind()), Flags: []generator.Flag{
				{Name: "lang", Value: language}, {Name: "key", Value: key}, {Name: "seed", Value: "1"},
			}})
			if err != nil {
				t.Fatal(err)
			}
			exam, err := generator.Build(t.Context(), sheet)
			if err != nil {
				t.Fatal(err)
			}
			files, err := exam.Files(generator.Options{Formats: []generator.Format{"docx", "html", "markdown", "moodle", "anki"}})
			if err != nil {
				t.Fatal(err)
			}
			for _, file := range files {
				checkNoIDs(t, language, key+" "+file.Name, readable(t, file))
			}
		}
	}
}

// readable returns the part of a file that people read.
func readable(t *testing.T, file generator.File) string {
	t.Helper()
	var data bytes.Buffer
	if err := file.Write(t.Context(), &data); err != nil {
		t.Fatal(err)
	}
	switch path.Ext(file.Name) {
	case ".json":
		return ""
	case ".txt": // a card's last field has its tags
		return regexp.MustCompile(`(?m)\t[^\t]*$`).ReplaceAllString(data.String(), "")
	case ".docx":
		archive, err := zip.NewReader(bytes.NewReader(data.Bytes()), int64(data.Len()))
		if err != nil {
			t.Fatal(err)
		}
		text, err := fs.ReadFile(archive, "word/document.xml")
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	return data.String()
}

func TestPagesShowNoIDs(t *testing.T) {
	for _, language := range wording.Languages() {
		for _, page := range []string{
			"/?", "/build?", "/match?algorithm=bm&", "/sheets?", "/grade?", "/practice?kind=resume&algorithm=bf&", "/practice?aim=no-fallback&",
			"/lecture?", "/lecture?show=nextval&", "/lecture?algorithm=automaton&against=horspool&all=on&",
			"/check?pattern=aaaab&nextval=00124&", "/check?pattern=abab&convention=zero&next=0112&",
		} {
			checkNoIDs(t, language, page, get(t, page+"lang="+language).Body.String())
		}
		for _, kind := range question.RandomKinds() {
			settings := url.Values{"lang": {language}, "kind": {kind}, "seed": {"1"}, "choice": {"on"}}
			asked := get(t, "/practice?"+settings.Encode()).sound()
			checkNoIDs(t, language, kind, asked.Body.String()+asked.submit("skip").Body.String())
		}
		sheets := post(t, "/sheets/download?lang="+language, "seed=1", "format=markdown", "from=editor",
			"exercises=- {kind: nextval, pattern: aaaab}\n- {kind: longest-shift, pattern: aabaab}\n- {kind: next, choice: yes}")
		report := post(t, "/grade?lang="+language, "record@r.zip="+sheets.Body.String(), "answers@a.csv=id,1,2,3\n01,0 0 1 2 4,6,A\n02,-1 -1 -1 -1 3,?,B")
		checkNoIDs(t, language, "the report", report.sound().Body.String())
	}
}
