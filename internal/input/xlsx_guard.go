package input

import (
	"encoding/xml"
	"io"

	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
)

// A guard passes on the tokens of a workbook's part until they are more than a
// real one has. Four bytes of XML can take a hundred of memory, so the limit on
// size is not enough.
type guard struct {
	book         *workbook
	source       *xml.Decoder
	depth, cells int // the cells are those of the latest row
}

func (b *workbook) decoder(part io.Reader) *xml.Decoder {
	return xml.NewTokenDecoder(&guard{book: b, source: xml.NewDecoder(part)})
}

func (g *guard) Token() (xml.Token, error) {
	token, err := g.source.RawToken()
	switch t := token.(type) {
	case xml.StartElement:
		if p := g.enter(t.Name.Local); p != nil {
			return nil, p.InFile(g.book.file)
		}
	case xml.EndElement:
		g.depth--
	}
	return token, err
}

func (g *guard) enter(element string) *problem.Problem {
	g.depth++
	g.book.elements++
	switch element {
	case "row":
		g.cells = 0
	case "c":
		g.cells++
	}
	const deepest = 100
	switch {
	case g.depth > deepest:
		return problem.New("spreadsheet.broken")
	case g.cells > limit.TableWidth:
		return problem.New("spreadsheet.wide", limit.TableWidth)
	case g.book.elements > limit.TableCells:
		return problem.New("spreadsheet.cells", limit.TableCells)
	}
	return nil
}
