// Package pdf typesets a document. It is the only package that imports gofpdf,
// and leaves it the file's structure: pages, embedded fonts and bookmarks.
//
// Blocks become boxes (compose.go), boxes fill pages (paginate.go), and pages
// become drawing operators (paint.go), which go into the blank file that gofpdf
// makes (blank.go). Lengths are in points.
package pdf

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"context"
	"io"
	"slices"
	"sync"
	"sync/atomic"

	"kmpdrill/internal/document"
	"kmpdrill/internal/font"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/progress"
)

// A Style is what a page looks like, whatever is on it.
type Style struct {
	document.Page
	Font *font.Face // tried before the built-in font, if not nil
	// Lenient draws a box for a character that no font has, instead of failing.
	// It is for what students typed, which the teacher cannot mend.
	Lenient bool
}

// A Book is typeset documents, to be written as one file or as a file each. It
// is safe for concurrent use. The same documents give the same bytes.
type Book struct {
	paper    document.Size
	faces    [faceCount]*font.Face
	used     [faceCount][]rune
	chapters []chapter

	mutex  sync.Mutex
	blanks map[int]*blank // by their number of pages
}

// A chapter is one document, drawn.
type chapter struct {
	title   string
	parts   []drawnPart
	logo    []byte
	missing *problem.Problem
}

type drawnPart struct {
	name  string
	pages []drawnPage
}

type drawnPage struct {
	content []byte // compressed
	marks   []bookmark
}

type bookmark struct {
	name string
	y    float64
}

// Typeset draws that many documents, which it asks for from several goroutines
// at once. They share a title and a logo.
func Typeset(ctx context.Context, count int, compose func(i int) document.Document, style Style) (*Book, error) {
	faces, err := builtIn()
	if err != nil {
		return nil, err
	}
	faces[custom] = style.Font
	book := &Book{paper: style.Paper, faces: faces, chapters: make([]chapter, count), blanks: map[int]*blank{}}
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(count, limit.Cores(ctx)) {
		workers.Go(func() {
			types, press := newTypeCase(faces), presses.Get().(*press)
			defer presses.Put(press)
			for i := int(next.Add(1)) - 1; i < count && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				book.chapters[i] = press.draw(compose(i), style, types)
				progress.Advance(ctx, 1/float64(count))
			}
			book.mutex.Lock()
			defer book.mutex.Unlock()
			for face, chars := range types.used {
				book.used[face] = slices.Compact(slices.Sorted(slices.Values(append(book.used[face], chars...))))
			}
		})
	}
	workers.Wait()
	for _, c := range book.chapters {
		if c.missing != nil && !style.Lenient {
			return nil, c.missing
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return book, nil
}

// A press paints and compresses page after page. Setting up a compressor takes
// longer than a page does, which is why gofpdf is not left to do it for each.
type press struct {
	painter
	compressed bytes.Buffer
	compressor *zlib.Writer
}

var presses = sync.Pool{New: func() any {
	compressor, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // the level is valid
	return &press{compressor: compressor}
}}

func (p *press) draw(doc document.Document, style Style, types *typeCase) chapter {
	c := chapter{title: doc.Title}
	p.height = style.Paper.Height
	for _, part := range doc.Parts {
		drawn := drawnPart{name: part.Name}
		for _, pg := range typeset(doc, part, style, types) {
			page := drawnPage{content: p.compress(p.paint(pg))}
			for _, b := range pg.boxes {
				if b.bookmark != "" {
					page.marks = append(page.marks, bookmark{b.bookmark, b.y})
				}
				if b.picture != nil {
					c.logo = b.picture.png
				}
			}
			drawn.pages = append(drawn.pages, page)
		}
		c.parts = append(c.parts, drawn)
	}
	c.missing = types.missing
	return c
}

func (p *press) compress(content []byte) []byte {
	p.compressed.Reset()
	p.compressor.Reset(&p.compressed)
	_, _ = p.compressor.Write(content) // a buffer takes all
	_ = p.compressor.Close()
	return bytes.Clone(p.compressed.Bytes())
}

func pagesOf(parts []drawnPart) []drawnPage {
	var pages []drawnPage
	for _, part := range parts {
		pages = append(pages, part.pages...)
	}
	return pages
}

// Write writes the whole book, with bookmarks.
func (b *Book) Write(w io.Writer) error {
	var parts []drawnPart
	for _, c := range b.chapters {
		parts = append(parts, c.parts...)
	}
	file, err := b.newBlank(parts, true)
	if err != nil {
		return err
	}
	return file.fill(bufio.NewWriterSize(w, 1<<16), pagesOf(parts))
}

// WriteOne writes one of the documents. It has no bookmarks, so that all of one
// length can share a blank, and gofpdf need not embed the fonts for each.
func (b *Book) WriteOne(w io.Writer, i int) error {
	pages := pagesOf(b.chapters[i].parts)
	b.mutex.Lock()
	var err error
	if b.blanks[len(pages)] == nil {
		b.blanks[len(pages)], err = b.newBlank(b.chapters[i].parts, false)
	}
	file := b.blanks[len(pages)]
	b.mutex.Unlock()
	if err != nil {
		return err
	}
	return file.fill(bufio.NewWriter(w), pages)
}
