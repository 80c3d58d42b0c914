package markdown

import (
	"cmp"
	"slices"
	"strings"

	"kmpdrill/internal/document"
)

// gap is a place to write in. Underscores with a space on each side are not
// markup, unless they are alone on their line.
const gap = "________"

func fields(f document.Fields) string {
	items := make([]string, len(f.Items))
	for i, field := range f.Items {
		value := cmp.Or(oneLine(document.Plain(field.Value)), gap)
		items[i] = strings.TrimSpace(inline(document.Plain(field.Label)) + " " + value + " " + oneLine(document.Plain(field.After)))
	}
	return strings.Join(items, " · ")
}

// item is no list item, in which every table would need indenting, and which a
// viewer would number afresh.
func item(it document.Item) []string {
	blocks := slices.Concat(it.Blocks, it.Details)
	head := "**" + escape(it.Label) + "**"
	if len(blocks) > 0 {
		if first, ok := blocks[0].(document.Paragraph); ok {
			head, blocks = head+" "+oneLine(first.Text), blocks[1:]
		}
	}
	return append([]string{head}, render(blocks)...)
}

func line(l document.Line) string {
	switch {
	case len(l.Answer) > 0:
		return inline(document.Plain(l.Label + " ").Append(l.Answer...))
	case l.Label == "":
		return escape(strings.Repeat(gap, 4))
	case l.Rules > 0:
		return inline(document.Plain(l.Label)) + " " + strings.Repeat(gap, 4)
	}
	return inline(document.Plain(l.Label)) + " " + gap
}

func options(o document.Options) string {
	items := make([]string, len(o.Items))
	for i, option := range o.Items {
		items[i] = "- " + inline(document.Plain(option.Label+" ").Append(option.Text...))
		if option.Chosen {
			items[i] += " ✓"
		}
	}
	return strings.Join(items, "\n")
}
