package markdown_test

import (
	"slices"
	"strings"
	"testing"

	"kmpdrill/internal/document"
	"kmpdrill/internal/render/markdown"
)

func TestASheet(t *testing.T) {
	plain := document.Plain
	first := []document.Block{
		document.Fields{Items: []document.Field{{Label: "Name", Value: "*Li*"}, {Label: "Score", After: "/ 5"}}},
		document.Item{Label: "1.", Blocks: []document.Block{
			document.Paragraph{Text: plain("Which?")},
			document.Options{Items: []document.Option{{Label: "A.", Text: plain("-1")}, {Label: "B.", Text: plain("0"), Chosen: true}}},
			document.Line{Label: "Open:"},
			document.Line{Label: "Filled:", Answer: plain("a_b")},
		}, Details: []document.Block{
			document.Grid{Rows: []document.GridRow{{Label: "next", Cells: []string{"0", "2"}, Wrong: []int{1}}}},
		}},
	}
	const want = `Name \*Li\* · Score ________ / 5

**1.** Which?

- A. -1
- B. 0 ✓

Open: ________

Filled: a\_b

| next | 0 | **\[2]** |
| :-- | :-: | :-: |

one

---

two
`
	var b strings.Builder
	err := markdown.WriteParts(&b, slices.Values([]document.Part{{Blocks: first, Footer: "one"}, {Footer: "two"}}))
	if err != nil || b.String() != want {
		t.Errorf("got %v:\n%s", err, &b)
	}
}
