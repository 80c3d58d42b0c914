package generator

import (
	"context"
	"io"

	"kmpdrill/internal/render/docx"
)

// wordFiles lists the worksheet and the key as Word files.
func (e *Exam) wordFiles(options Options) ([]File, error) {
	if err := e.Resolved().Check().Err(); err != nil {
		return nil, err
	}
	return e.printouts(options, printer{".docx", func(ctx context.Context, w io.Writer, ed edition, copies []Copy) error {
		// Word has no line above text, so it shades a suffix.
		ed.w = ed.w.With(map[string]string{"define.key": ed.w.Source("define.key.shaded")})
		return docx.Write(ctx, w, ed.document(copies), ed.layout.Page())
	}}), nil
}
