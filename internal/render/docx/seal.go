package docx

import (
	"fmt"
	"strings"

	"kmpdrill/internal/document"
)

// sealRow is the height of each of a seal's two lines of text. They leave a gap
// to the body: LibreOffice moves tables off a page where a frame touches them.
const sealRow = 7 * document.Millimetre

// seal writes a frame that reads upwards, with the fields and a dashed line.
// On the back of a leaf it is on the right, and has only the line.
func (w *writer) seal(seal document.Seal, back bool) {
	paper, margins := w.page.Paper, w.page.Margins
	x, length := margins.Left, paper.Height-margins.Top-margins.Bottom
	if back {
		x = paper.Width - margins.Left - 2*sealRow
	}
	// Paragraphs that follow one another with the same frame share it.
	frame := fmt.Sprintf(`<w:framePr w:w="%d" w:h="%d" w:hRule="exact" w:wrap="around" w:vAnchor="page" w:hAnchor="page" w:x="%d" w:y="%d"/><w:textDirection w:val="btLr"/>`,
		twips(2*sealRow), twips(length), twips(x), twips(margins.Top))
	if !back {
		w.sealFields(frame, seal.Fields, length)
	}
	w.sealLine(frame, seal.Words, length)
}

// repeat fills a length with a character of that many ems in the body's font.
// The seal is drawn so because LibreOffice drops tabs in text that reads upwards.
func (w *writer) repeat(char string, ems, length float64) string {
	return strings.Repeat(char, max(1, int(length/w.em(ems))))
}

func (w *writer) sealFields(frame string, fields []document.Field, length float64) {
	share := min(w.em(15), 0.95*length/float64(max(1, len(fields))))
	w.open("Seal", frame)
	for _, field := range fields {
		pad := w.repeat("\u00a0", 0.25, (share-w.textWidth(field.Label+field.Value)-w.em(1))/2)
		w.text(document.Plain("  "+field.Label+" "), "")
		w.text(document.Plain(pad+field.Value+pad), underlined)
	}
	w.close()
}

func (w *writer) sealLine(frame string, words []string, length float64) {
	spare := 0.97*length - w.textWidth(strings.Join(words, "")) - w.em(float64(len(words)))
	dashes := w.repeat("-", 1.0/3, spare/float64(len(words)+1))
	w.paragraph("Seal", frame, document.Plain(dashes+" "+strings.Join(words, " "+dashes+" ")+" "+dashes))
}
