// Package markdown renders blocks as GitHub-flavoured Markdown.
package markdown

import (
	"io"
	"math"
	"strings"

	"kmpdrill/internal/document"
	"kmpdrill/internal/render/text"
)

// gridColumns is as wide as a table gets before it wraps into bands.
const gridColumns = 24

// Write renders blocks.
func Write(w io.Writer, blocks []document.Block) error {
	_, err := io.WriteString(w, strings.Join(render(blocks), "\n\n")+"\n")
	return err
}

// render returns the Markdown blocks that stand for ours.
func render(blocks []document.Block) []string {
	var out []string
	for _, b := range blocks {
		switch b := b.(type) {
		case document.Title:
			out = append(out, "# "+oneLine(document.Plain(b.Text)))
			if b.Subtitle != "" {
				out = append(out, inline(document.Plain(b.Subtitle)))
			}
		case document.Heading:
			out = append(out, strings.Repeat("#", b.Level+1)+" "+oneLine(b.Text))
		case document.Paragraph:
			if b.Tone == document.Callout {
				out = append(out, "> "+inline(b.Text))
			} else {
				out = append(out, inline(b.Text))
			}
		case document.Grid:
			out = append(out, grid(b)...)
		case document.Table:
			out = append(out, table(b))
		case document.Listing:
			out = append(out, fenced("c", strings.Join(b.Lines, "\n")+"\n"))
		case document.Alignment:
			var drawing strings.Builder
			_ = text.Write(&drawing, []document.Block{b}, text.Options{Width: math.MaxInt16}) // a Builder does not fail
			out = append(out, fenced("text", drawing.String()))
		}
	}
	return out
}

func grid(g document.Grid) []string {
	var bands []string
	columns := g.Columns()
	band := document.BandWidth(columns, gridColumns)
	for from := 0; from < columns; from += band {
		to := min(from+band, columns)
		var lines []string
		for i, row := range g.Rows {
			cells := []string{cell(document.Plain(row.Label))}
			for column := from; column < to; column++ {
				cells = append(cells, cell(document.Plain(row.Cell(column))))
			}
			lines = append(lines, tableRow(cells))
			if i == 0 {
				lines = append(lines, "| :-- |"+strings.Repeat(" :-: |", to-from))
			}
		}
		bands = append(bands, strings.Join(lines, "\n"))
	}
	return bands
}

func table(t document.Table) string {
	row := func(texts []document.Text) string {
		cells := make([]string, len(texts))
		for i, text := range texts {
			cells[i] = cell(text)
		}
		return tableRow(cells)
	}
	lines := []string{row(t.Header), "|" + strings.Repeat(" :-- |", len(t.Header))}
	for _, r := range t.Rows {
		lines = append(lines, row(r.Cells))
	}
	return strings.Join(lines, "\n")
}

func tableRow(cells []string) string { return "| " + strings.Join(cells, " | ") + " |" }

func fenced(language, code string) string {
	fence := backticks(code, 3)
	return fence + language + "\n" + code + fence
}
