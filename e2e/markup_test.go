//go:build e2e

package e2e_test

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A markupNode is an HTML element, or without a tag some text.
type markupNode struct {
	tag, data string
	children  []*markupNode
}

// parseMarkup is stricter than a browser: elements must nest, and signs be escaped.
func parseMarkup(t *testing.T, markup string) *markupNode {
	t.Helper()
	markup = regexp.MustCompile(`(?s)<meta .*?>|<style>.*?</style>`).ReplaceAllString(markup, "")
	decoder := xml.NewDecoder(strings.NewReader(strings.ReplaceAll(markup, "<br>", "\n")))
	open := []*markupNode{{tag: "root"}}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return open[0]
		} else if err != nil {
			t.Fatalf("%v in %.2000s", err, markup)
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			n := &markupNode{tag: token.Name.Local}
			parent.children, open = append(parent.children, n), append(open, n)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			parent.children = append(parent.children, &markupNode{data: string(token)})
		}
	}
}

func (n *markupNode) text() string {
	var b strings.Builder
	b.WriteString(n.data)
	for _, child := range n.children {
		b.WriteString(child.text())
	}
	return b.String()
}

// all finds the outermost elements with one of the tags.
func (n *markupNode) all(tags ...string) []*markupNode {
	var found []*markupNode
	for _, child := range n.children {
		if slices.Contains(tags, child.tag) {
			found = append(found, child)
		} else {
			found = append(found, child.all(tags...)...)
		}
	}
	return found
}

// rowCells joins the cells of the table rows that start with a label.
func (n *markupNode) rowCells(label string) []string {
	var values []string
	for _, row := range n.all("tr") {
		if cells := row.all("th", "td"); cells[0].text() == label {
			for _, cell := range cells[1:] {
				values = append(values, cell.text())
			}
		}
	}
	return values
}
