package html

import (
	"html"
	"strings"

	"kmpdrill/internal/document"
)

// styles gives each style its element, the outermost first.
var styles = [...]struct {
	style      document.Style
	tag, class string
}{
	{document.Mono, "code", "mono"},
	{document.Spaced, "span", "spaced"},
	{document.Result, "b", "result"},
	{document.Bold, "b", ""},
	{document.Muted, "span", "muted"},
	{document.Suffix, "span", "suffix"},
	{document.Prefix, "u", "prefix"},
}

// text keeps an element open for as long as neighbouring spans share it.
func (w *writer) text(text document.Text) {
	var open document.Style
	for _, span := range text {
		w.restyle(open, span.Style)
		open = span.Style
		w.plain(span.Text)
	}
	w.restyle(open, 0)
}

func (w *writer) restyle(from, to document.Style) {
	shared := 0
	for shared < len(styles) && from.Has(styles[shared].style) == to.Has(styles[shared].style) {
		shared++
	}
	for i := len(styles) - 1; i >= shared; i-- {
		if from.Has(styles[i].style) {
			w.close(styles[i].tag)
		}
	}
	for _, s := range styles[shared:] {
		if to.Has(s.style) {
			w.open(s.tag, s.class)
		}
	}
}

func (w *writer) plain(s string) {
	if w.portable {
		w.WriteString(inert(s))
	} else {
		w.WriteString(strings.ReplaceAll(escape(s), "\n", "<br>"))
	}
}

func escape(s string) string { return html.EscapeString(document.Printable(s)) }
