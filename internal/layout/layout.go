// Package layout says what a page looks like, whatever is on it, and reads that
// from a built-in layout or a teacher's own.
package layout

import (
	"maps"
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/font"
	"kmpdrill/internal/input"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/render/pdf"
	"kmpdrill/internal/wording"
)

// A Layout is complete in itself, so that a record can hold it as JSON. Lengths
// are in millimetres.
type Layout struct {
	Paper    string  `json:"paper"`
	Margins  Margins `json:"margins"`
	FontSize float64 `json:"font-size"` // in points
	Columns  int     `json:"columns"`
	Working  float64 `json:"working,omitempty"` // room below each question

	Head   Head    `json:"head,omitzero"`
	Logo   *Logo   `json:"logo,omitempty"`
	Header Prose   `json:"header,omitempty"`
	Footer Prose   `json:"footer,omitempty"`
	Fields []Field `json:"fields,omitempty"`

	Seal      bool `json:"seal,omitempty"`      // the fields stand behind a line down the side
	Scores    bool `json:"scores,omitempty"`    // a table of scores, and a box for each section
	Numbering bool `json:"numbering,omitempty"` // of the sections
	Variants  bool `json:"variants,omitempty"`  // a few copies are papers A, B and so on

	Letters Letters          `json:"letters"`
	Wording map[string]Prose `json:"wording,omitempty"` // by the key of the entry that it replaces
}

// Margins are left empty.
type Margins struct {
	Top    float64 `json:"top"`
	Right  float64 `json:"right"`
	Bottom float64 `json:"bottom"`
	Left   float64 `json:"left"`
}

// Letters name the two strings.
type Letters struct {
	Pattern string `json:"pattern"`
	Text    string `json:"text"`
}

// Default returns what practice.yaml says, so that a run without a template
// reads no layout. Records without a layout are printed in it: it cannot change.
func Default() Layout {
	return Layout{
		Paper: "A4", Margins: Margins{Top: 16, Right: 18, Bottom: 11, Left: 18}, FontSize: 10.5, Columns: 1,
		Fields:  []Field{{Holds: Class}, {Holds: ID}, {Holds: Name}, {Holds: Score}},
		Letters: Letters{Pattern: "T", Text: "S"},
	}
}

// A span is the values that a number may have. Within these, every block fits
// on every paper.
type span struct{ least, most float64 }

var (
	marginSpan   = span{5, 40}
	fontSizeSpan = span{8, 14}
	columnsSpan  = span{1, 2}
	workingSpan  = span{0, 150}
	logoSpan     = span{5, 40}
)

func (s span) check(key string, x float64) problem.List {
	if x >= s.least && x <= s.most {
		return nil
	}
	return problem.List{problem.New("value.range", key, x, s.least, s.most)}
}

// Check finds what is wrong with a layout that did not come from [Read].
func (l Layout) Check() problem.List {
	m := l.Margins
	problems := slices.Concat(
		marginSpan.check("top", m.Top), marginSpan.check("right", m.Right), marginSpan.check("bottom", m.Bottom), marginSpan.check("left", m.Left),
		fontSizeSpan.check("font-size", l.FontSize), columnsSpan.check("columns", float64(l.Columns)), workingSpan.check("working", l.Working),
		l.Logo.check())
	if _, p := paperSize(l.Paper); p != nil {
		problems = append(problems, p)
	}
	if len(l.Fields) > mostFields {
		problems = append(problems, problem.New("layout.fields", len(l.Fields), mostFields))
	}
	return problems
}

// Texts lists the layout's texts, in all their languages.
func (l Layout) Texts() []string {
	all := slices.AppendSeq([]Prose{l.Head.School, l.Head.Course, l.Head.Term, l.Head.Duration, l.Header, l.Footer}, maps.Values(l.Wording))
	for _, f := range l.Fields {
		all = append(all, f.Label)
	}
	texts := []string{l.Letters.Pattern, l.Letters.Text}
	for _, prose := range all {
		texts = slices.AppendSeq(texts, maps.Values(prose))
	}
	return texts
}

// Page returns the geometry of a layout that has passed [Layout.Check].
func (l Layout) Page() document.Page {
	const mm = document.Millimetre
	paper, _ := paperSize(l.Paper)
	m := l.Margins
	return document.Page{
		Paper:    document.Size{Width: paper.width * mm, Height: paper.height * mm},
		Margins:  document.Margins{Top: m.Top * mm, Right: m.Right * mm, Bottom: m.Bottom * mm, Left: m.Left * mm},
		FontSize: l.FontSize, Columns: l.Columns,
	}
}

// Style returns the style of a PDF, with the font in that file if the path is
// not empty.
func (l Layout) Style(fontPath string) (pdf.Style, error) {
	style := pdf.Style{Page: l.Page()}
	if fontPath == "" {
		return style, nil
	}
	data, err := input.ReadFile(fontPath, limit.FontBytes)
	if err == nil {
		style.Font, err = font.Parse(fontPath, data)
	}
	return style, err
}

// Words returns a language's wording with the layout's letters and sentences.
func (l Layout) Words(language string) *wording.Wording {
	texts := map[string]string{}
	if l.Letters != Default().Letters {
		texts["letter.T"], texts["letter.S"] = l.Letters.Pattern, l.Letters.Text
	}
	for key, prose := range l.Wording {
		// A sentence in another language would be worse than the built-in one.
		if text, ok := prose.exactly(language); ok {
			texts[key] = text
		}
	}
	return wording.In(language).With(texts)
}

// Prose is a text by the code of its language, or under "any" if it serves all.
type Prose map[string]string

const anyLanguage = "any"

func (p Prose) exactly(language string) (text string, ok bool) {
	if text, ok = p[language]; !ok {
		text, ok = p[anyLanguage]
	}
	return text, ok
}

// In returns the text in a language, or else in one that there is.
func (p Prose) In(language string) string {
	text, ok := p.exactly(language)
	if !ok && len(p) > 0 {
		return p[slices.Min(slices.Collect(maps.Keys(p)))]
	}
	return text
}
