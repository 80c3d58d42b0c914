package pdf

import (
	"fmt"
	"sync"
	"unicode/utf8"

	"golang.org/x/image/font/gofont/gomono"

	"kmpdrill/internal/document"
	"kmpdrill/internal/font"
	"kmpdrill/internal/problem"
	"kmpdrill/templates"
)

// The faces of a document.
const (
	sans = iota
	mono
	custom
	faceCount
)

var builtIn = sync.OnceValues(func() (faces [faceCount]*font.Face, err error) {
	if faces[sans], err = font.Parse("Noto Sans SC", templates.Font); err == nil {
		faces[mono], err = font.Parse("Go Mono", gomono.TTF)
	}
	return faces, err
})

// A glyph is a character in the face that sets it.
type glyph struct {
	known   bool
	lacking bool // and so set as the stand-in
	face    uint8
	width   float64 // at size 1
}

// A typeCase finds glyphs for one goroutine, and remembers which it handed out.
type typeCase struct {
	faces [faceCount]*font.Face
	// By whether the style is monospaced, then by character.
	ascii [2][utf8.RuneSelf]glyph
	other [2]map[rune]glyph

	used    [faceCount][]rune
	missing *problem.Problem // the first character that no face has
}

func newTypeCase(faces [faceCount]*font.Face) *typeCase {
	return &typeCase{faces: faces, other: [2]map[rune]glyph{{}, {}}}
}

// glyph finds r, which is part of span.
func (c *typeCase) glyph(r rune, span document.Span) glyph {
	style := span.Style & document.Mono
	if r < utf8.RuneSelf {
		g := &c.ascii[style][r]
		if !g.known {
			*g = c.find(r, span)
		}
		return *g
	}
	g := c.other[style][r]
	if !g.known {
		g = c.find(r, span)
		c.other[style][r] = g
	}
	return g
}

func (c *typeCase) find(r rune, span document.Span) glyph {
	order := []uint8{custom, sans, mono}
	if span.Style.Has(document.Mono) {
		order = []uint8{mono, custom, sans}
	}
	for _, face := range order {
		if c.faces[face] == nil {
			continue
		}
		if width, ok := c.faces[face].Advance(r); ok {
			c.used[face] = append(c.used[face], r)
			return glyph{known: true, face: face, width: float64(width) / 1000}
		}
	}
	if c.missing == nil {
		c.missing = problem.New("font.lacks", string(r), fmt.Sprintf("%U", r), problem.Short(span.Text))
		if r > 0xFFFF {
			c.missing = c.missing.WithHint("font.beyond")
		}
	}
	g := c.glyph(standIn, span)
	g.lacking = true
	return g
}

// standIn is in the built-in font.
const standIn = '□'

// letterSpacing sets Spaced characters apart, at size 1.
const letterSpacing = 0.3

// width measures a span at size 1.
func (c *typeCase) width(span document.Span) float64 {
	width := 0.0
	for _, r := range span.Text {
		width += c.glyph(r, span).width
		if span.Style.Has(document.Spaced) {
			width += letterSpacing
		}
	}
	return width
}
