package html

import (
	_ "embed" // the stylesheet
	"io"
	"iter"
	"strconv"

	"kmpdrill/internal/document"
)

// Stylesheet styles a [Fragment] and the body around it, in light and dark.
//
//go:embed style.css
var Stylesheet string

// A Page is one file that needs no other, and no script.
type Page struct {
	Options
	Title, Language string
	// Contents, if not empty, labels a list of links to the parts, which have
	// these Names.
	Contents string
	Names    []string
	// Parts are made as they are written, so that only one is in memory.
	Parts iter.Seq[document.Part]
}

// Write renders a page.
func Write(out io.Writer, page Page) error {
	// A page may be printed, where nothing scrolls.
	w := writer{Options: page.Options, gridColumns: 20, alignmentColumns: 24}
	w.WriteString("<!DOCTYPE html>\n" + `<html lang="` + escape(page.Language) + `">` + "\n<head>\n" +
		`<meta charset="utf-8">` + "\n" + `<meta name="viewport" content="width=device-width, initial-scale=1">` + "\n" +
		"<title>" + escape(page.Title) + "</title>\n<style>\n" + Stylesheet + "</style>\n</head>\n<body>\n")
	if page.Contents != "" {
		w.contents(page.Contents, page.Names)
	}
	n := 0
	for part := range page.Parts {
		w.open("article", "part", ` id="`+anchor(n)+`"`)
		w.blocks(part.Blocks)
		w.paragraph("footer", "", document.Plain(part.Footer))
		w.end("article")
		if _, err := io.WriteString(out, w.String()); err != nil {
			return err
		}
		w.Reset()
		n++
	}
	_, err := io.WriteString(out, w.String()+"</body>\n</html>\n")
	return err
}

func anchor(part int) string { return "part-" + strconv.Itoa(part+1) }

func (w *writer) contents(label string, names []string) {
	w.open("details", "contents")
	w.paragraph("summary", "", document.Plain(label))
	w.open("nav", "")
	for i, name := range names {
		w.open("a", "", ` href="#`+anchor(i)+`"`)
		w.plain(name)
		w.end("a")
	}
	w.close("nav")
	w.end("details")
}
