package pages

import (
	"html/template"
	"strings"
	"sync"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/render/html"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// Words are a wording as the pages use it.
type Words struct{ *wording.Wording }

var reworded sync.Map // Words, by language

// WordsFor goes by the first of the language tags that there is a wording for.
// It rewords what would send the reader to a command line: web.instead.KEY
// stands in for KEY, and web.cure.KEY for KEY.hint.
func WordsFor(tags ...string) Words {
	code := wording.English
	for _, tag := range tags {
		if matched, ok := wording.Match(tag); ok && tag != "" {
			code = matched
			break
		}
	}
	if w, ok := reworded.Load(code); ok {
		return w.(Words)
	}
	w, texts := wording.In(code), map[string]string{}
	for _, key := range w.Keys("web.instead.", "web.cure.") {
		texts[replaced(key)] = w.Source(key)
	}
	all := Words{w.With(texts)}
	reworded.Store(code, all)
	return all
}

func replaced(key string) string {
	if cause, ok := strings.CutPrefix(key, "web.cure."); ok {
		return cause + ".hint"
	}
	return strings.TrimPrefix(key, "web.instead.")
}

// In returns an address that asks for this language.
func (w Words) In(address string) string { return address + "?lang=" + w.Language }

// HTML words an entry with its styles.
func (w Words) HTML(key string, args ...any) template.HTML { return Inline(w.Text(key, args...)) }

// Slip names a slip.
func (w Words) Slip(slip solver.Slip) string { return explain.SlipWords(w.Wording, slip).String() }

// Inline may be trusted as markup: the renderer escapes all text.
func Inline(text document.Text) template.HTML { return template.HTML(html.Inline(text)) }

// Fragment is Inline for blocks.
func Fragment(blocks ...document.Block) template.HTML {
	return template.HTML(html.Fragment(blocks, html.Options{}))
}

// A SlipBar shows Count on a scale that ends at Most.
type SlipBar struct {
	Name, Figure string
	Count, Most  int
}
