package text_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rivo/uniseg"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/render/text"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

func render(t *testing.T, options text.Options, blocks ...document.Block) string {
	t.Helper()
	var b strings.Builder
	if err := text.Write(&b, blocks, options); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestWideCharactersLineUp(t *testing.T) {
	got := render(t, text.Options{Width: 80}, document.Grid{Rows: []document.GridRow{
		{Label: "模式", Role: document.Characters, Cells: []string{"上", "a", "海"}},
		{Label: "next", Role: document.Answers, Cells: []string{"-1", "0", "0"}},
	}})
	const want = "  模式 | 上  a 海\n  -----+---------\n  next | -1  0  0\n"
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestStepsFitTheTerminalAndColourAddsOnlyColour(t *testing.T) {
	// A marked cell ends in a space, which only the plain line can drop.
	escape := regexp.MustCompile(`(?m) \x1b\[0m$|\x1b\[[0-9;]*m`)
	for _, language := range wording.Languages() {
		for _, method := range solver.Methods() {
			for _, pattern := range []string{"a", strings.Repeat("上海a上", 16)} {
				solution := explain.Solution{Conventions: []solver.Convention{solver.Hybrid}, Method: method}
				blocks := slices.Concat(slices.Collect(explain.New(wording.In(language)).SolveInParts(solver.New(pattern), solution))...)
				for _, width := range []int{60, 79} {
					plain := render(t, text.Options{Width: width}, blocks...)
					for line := range strings.Lines(plain) {
						if uniseg.StringWidth(strings.TrimSuffix(line, "\n")) > width {
							t.Errorf("%s, %s: wider than %d: %s", language, method, width, line)
						}
					}
					coloured := render(t, text.Options{Width: width, Colour: true}, blocks...)
					if coloured == plain || escape.ReplaceAllString(coloured, "") != plain {
						t.Errorf("%s, %s: colour is missing or changes the text", language, method)
					}
				}
			}
		}
	}
}

func TestTextCannotSteerTheTerminal(t *testing.T) {
	const typed = "a\x1b[2J\a\u202eb"
	got := render(t, text.Options{Width: 80},
		document.Paragraph{Text: document.Plain(typed)},
		document.Grid{Rows: []document.GridRow{{Label: typed, Cells: []string{typed}}}})
	if strings.ContainsAny(got, "\x1b\a\u202e") || strings.Count(got, "<U+001B>") != 3 {
		t.Errorf("got %q", got)
	}
}
