// Package layout says what a page looks like, whatever is on it.
package layout

import (
	"cmp"
	"slices"

	"kmpdrill/internal/font"
	"kmpdrill/internal/input"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/render/pdf"
)

var papers = []struct {
	name          string
	width, height float64 // in millimetres
}{{"A4", 210, 297}, {"Letter", 215.9, 279.4}}

// Papers lists the sizes of paper.
func Papers() []string {
	names := make([]string, len(papers))
	for i, p := range papers {
		names[i] = p.name
	}
	return names
}

// Style returns the style for one of the [Papers], with the font in that file
// if the path is not empty.
func Style(paperName, fontPath string) (pdf.Style, error) {
	const mm = pdf.Millimetre
	paper := papers[slices.Index(Papers(), cmp.Or(paperName, "A4"))]
	style := pdf.Style{
		Paper:    pdf.Size{Width: paper.width * mm, Height: paper.height * mm},
		Margins:  pdf.Margins{Top: 16 * mm, Right: 18 * mm, Bottom: 11 * mm, Left: 18 * mm},
		FontSize: 10.5,
	}
	if fontPath == "" {
		return style, nil
	}
	data, err := input.ReadFile(fontPath, limit.FontBytes)
	if err == nil {
		style.Font, err = font.Parse(fontPath, data)
	}
	return style, err
}
