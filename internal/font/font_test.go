package font_test

import (
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"slices"
	"testing"

	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/sfnt"

	"kmpdrill/internal/font"
	"kmpdrill/internal/problem"
	"kmpdrill/templates"
)

func parse(t *testing.T, data []byte) *font.Face {
	t.Helper()
	face, err := font.Parse("f.ttf", data)
	if err != nil {
		t.Fatal(err)
	}
	return face
}

// outline reads a character with another parser than the one under test.
func outline(t *testing.T, data []byte, r rune) sfnt.Segments {
	t.Helper()
	f, err := sfnt.Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	g, err := f.GlyphIndex(nil, r)
	if err != nil || g == 0 {
		t.Fatalf("no glyph for %c: %v", r, err)
	}
	segments, err := f.LoadGlyph(nil, g, 1000, nil)
	if err != nil {
		t.Fatal(err)
	}
	return segments
}

func TestASubsetKeepsOutlinesAndWidths(t *testing.T) {
	for chars, data := range map[string][]byte{" abcÅéǖ≠串喆堃玥": templates.Font, " 01aé": gomono.TTF} {
		face := parse(t, data)
		subset, err := face.Subset(slices.Sorted(slices.Values([]rune(chars))))
		if err != nil || len(subset) > 20<<10 {
			t.Fatalf("got %d bytes, %v", len(subset), err)
		}
		cut := parse(t, subset)
		for _, r := range chars {
			want, _ := face.Advance(r)
			if got, ok := cut.Advance(r); !ok || got != want || !slices.Equal(outline(t, subset, r), outline(t, data, r)) {
				t.Errorf("%c changed", r)
			}
		}
		if _, ok := cut.Advance('z'); ok {
			t.Error("the subset has a character that was not asked for")
		}
	}
}

func TestCoverage(t *testing.T) {
	face := parse(t, templates.Font)
	if width, ok := face.Advance('串'); width != 1000 || !ok {
		t.Errorf("串 is %d wide, %t", width, ok)
	}
	for _, r := range "\n한😀𠮷" {
		if _, ok := face.Advance(r); ok {
			t.Errorf("claims to set %q", r)
		}
	}
}

func TestRefusals(t *testing.T) {
	restricted := slices.Clone(gomono.TTF)
	os2 := binary.BigEndian.Uint32(restricted[bytes.Index(restricted, []byte("OS/2"))+8:])
	binary.BigEndian.PutUint16(restricted[os2+8:], 2)
	for _, c := range []struct {
		key  string
		data []byte
	}{
		{"font.damaged", nil},
		{"font.damaged", []byte("title: this is not a font")},
		{"font.damaged", gomono.TTF[:100]},
		{"font.damaged", gomono.TTF[:len(gomono.TTF)/2]},
		{"font.outlines", bytes.Replace(gomono.TTF, []byte("glyf"), []byte("CFF "), 1)},
		{"font.rights", restricted},
	} {
		_, err := font.Parse("f.ttf", c.data)
		if got := problem.All(err); len(got) != 1 || got[0].Cause.Key != c.key || got[0].File != "f.ttf" {
			t.Errorf("%d bytes: got %v, want %s", len(c.data), err, c.key)
		}
	}
}

func TestDamageGivesAnErrorOrAUsableFont(t *testing.T) {
	chars := []rune("abÅé串")
	small, err := parse(t, templates.Font).Subset(chars) // so that most damage hits something that is read
	if err != nil {
		t.Fatal(err)
	}
	r := rand.New(rand.NewPCG(1, 1))
	for i := range 20_000 {
		data := slices.Clone(small)
		if i < len(small) {
			data = data[:i]
		} else {
			for range 1 + r.IntN(4) {
				data[r.IntN(len(data))] = []byte{0, 1, 0x7F, 0x80, 0xFF}[r.IntN(5)]
			}
		}
		face, err := font.Parse("f.ttf", data)
		if err == nil {
			_, err = face.Subset(slices.DeleteFunc(slices.Clone(chars), func(r rune) bool {
				_, ok := face.Advance(r)
				return !ok
			}))
		}
		if err != nil && problem.All(err)[0].File != "f.ttf" {
			t.Fatalf("case %d: the error does not name the file: %v", i, err)
		}
	}
}
