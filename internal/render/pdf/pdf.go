// Package pdf typesets a document. It is the only package that imports gofpdf,
// and leaves it the file's structure: pages, embedded fonts and bookmarks.
//
// Blocks become boxes (compose.go), boxes fill pages (paginate.go), and pages
// become drawing operators (paint.go). Lengths are in points.
package pdf

import (
	"bytes"
	"context"
	"errors"
	"hash/crc32"
	"io"
	"regexp"
	"slices"
	"strconv"
	"time"

	"github.com/jung-kurt/gofpdf"

	"kmpdrill/internal/document"
	"kmpdrill/internal/font"
)

// A Style is what a page looks like, whatever is on it.
type Style struct {
	document.Page
	Font *font.Face // tried before the built-in font, if not nil
	// Lenient draws a box for a character that no font has, instead of failing.
	// It is for what students typed, which the teacher cannot mend.
	Lenient bool
}

// Write typesets a document. The same document gives the same bytes.
func Write(ctx context.Context, w io.Writer, doc document.Document, style Style) error {
	types, err := newTypeCase(style.Font)
	if err != nil {
		return err
	}
	parts := make([][]page, len(doc.Parts))
	for i, part := range doc.Parts {
		if err := ctx.Err(); err != nil {
			return err
		}
		parts[i] = typeset(doc, part, style, types)
	}
	if types.missing != nil && !style.Lenient {
		return types.missing
	}
	file := newFile(doc, style.Paper)
	p := painter{height: style.Paper.Height}
	if p.fonts, err = embed(file, types); err != nil {
		return err
	}
	for i, pages := range parts {
		if err := ctx.Err(); err != nil {
			return err
		}
		for n, pg := range pages {
			file.AddPage()
			file.RawWriteBuf(bytes.NewReader(p.paint(pg)))
			pictures(file, pg)
			if len(parts) > 1 && n == 0 {
				file.Bookmark(doc.Parts[i].Name, 0, 0)
			}
			const few = 2 // pages that need no way to get about
			if len(pages) > few {
				bookmark(file, pg, min(len(parts)-1, 1))
			}
		}
	}
	return file.Output(w)
}

func newFile(doc document.Document, paper document.Size) *gofpdf.Fpdf {
	file := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "pt", Size: gofpdf.SizeType{Wd: paper.Width, Ht: paper.Height}})
	file.SetCatalogSort(true)
	fixed := time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)
	file.SetCreationDate(fixed)
	file.SetModificationDate(fixed)
	file.SetTitle(doc.Title, true)
	file.SetCreator("kmpdrill", false)
	return file
}

func bookmark(file *gofpdf.Fpdf, pg page, level int) {
	for _, b := range pg.boxes {
		if b.bookmark != "" {
			file.Bookmark(b.bookmark, level, b.y)
		}
	}
}

func pictures(file *gofpdf.Fpdf, pg page) {
	for _, b := range pg.boxes {
		if p := b.picture; p != nil {
			// The file holds each name's picture once, however many pages show it.
			name, options := strconv.Itoa(int(crc32.ChecksumIEEE(p.png))), gofpdf.ImageOptions{ImageType: "png"}
			file.RegisterImageOptionsReader(name, options, bytes.NewReader(p.png))
			file.ImageOptions(name, b.x+p.x, b.y, p.width, p.height, false, options, 0, "")
		}
	}
}

var fontSelection = regexp.MustCompile(`(/F\w+ )[\d.]+ Tf`)

// embed adds the fonts, cut to the characters used, and returns the names by
// which a page selects them.
func embed(file *gofpdf.Fpdf, types *typeCase) (names [faceCount]string, err error) {
	for face, family := range [faceCount]string{sans: "notosanssc", mono: "gomono", custom: "custom"} {
		chars := slices.Compact(slices.Sorted(slices.Values(types.used[face])))
		if len(chars) == 0 {
			continue
		}
		subset, err := types.faces[face].Subset(chars)
		if err != nil {
			return names, err
		}
		file.AddUTF8FontFromBytes(family, "", subset)
		// gofpdf embeds only what it has seen written, and keeps the font's
		// name to itself. Writing on a template that no page uses solves both.
		scrap := file.CreateTemplate(func(t *gofpdf.Tpl) {
			t.SetFont(family, "", 10)
			t.Text(0, 0, string(chars))
		})
		selections := fontSelection.FindAllSubmatch(scrap.Bytes(), -1)
		if len(selections) == 0 {
			return names, errors.New("gofpdf did not take the font " + family)
		}
		names[face] = string(selections[len(selections)-1][1])
		file.SetFont(family, "", 10) // bookmarks are Unicode only while such a font is selected
	}
	return names, nil
}
