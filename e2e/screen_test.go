//go:build e2e

package e2e_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"testing"
)

func TestTheStudyPageFoldsTheRecordsAnswers(t *testing.T) {
	forEachExport(t, "html", func(t *testing.T, e export) {
		page := parseMarkup(t, e.read(t, "study.html"))
		for _, title := range page.all("title", "h1") {
			if title.text() != awkwardTitle {
				t.Errorf("the title is %s", title.text())
			}
		}
		items, questions := page.all("section"), e.questions()
		if len(items) != len(questions) {
			t.Fatalf("got %d questions, want %d", len(items), len(questions))
		}
		for i, item := range items {
			fold := item.all("details")[0]
			item.children = slices.DeleteFunc(item.children, func(n *markupNode) bool { return n == fold })
			e.checkSides(t, questions[i], item, fold)
		}
	})
}

// markdownItems has GitHub's parser read a file, and cuts it at each question.
func markdownItems(t *testing.T, path string) []*markupNode {
	t.Helper()
	page := parseMarkup(t, run(t, "cmark-gfm", "--unsafe", "-e", "table", "-e", "strikethrough", "-e", "autolink", path))
	if title := page.all("h1")[0].text(); title != awkwardTitle {
		t.Errorf("the title is %s", title)
	}
	var items []*markupNode
	number := regexp.MustCompile(`^\d+\.$`)
	for _, n := range page.children {
		if n.tag == "p" && n.children[0].tag == "strong" && number.MatchString(n.children[0].text()) {
			items = append(items, &markupNode{})
		}
		if last := len(items) - 1; last >= 0 {
			items[last].children = append(items[last].children, n)
		}
	}
	return items
}

func TestMarkdownHasTheRecordsAnswersInTheKeyAlone(t *testing.T) {
	forEachExport(t, "markdown", func(t *testing.T, e export) {
		worksheet, key := markdownItems(t, filepath.Join(e.dir, "sheet-worksheet.md")), markdownItems(t, filepath.Join(e.dir, "sheet-key.md"))
		questions := e.questions()
		if len(worksheet) != len(questions) || len(key) != len(questions) {
			t.Fatalf("got %d questions and %d answers, want %d", len(worksheet), len(key), len(questions))
		}
		for i, q := range questions {
			e.checkSides(t, q, worksheet[i], key[i])
		}
	})
}
