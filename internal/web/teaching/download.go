package teaching

import (
	"archive/zip"
	"bytes"
	"context"
	"io"
	"mime"
	"net/url"
	"path"
	"strings"
	"time"

	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/web/pages"
)

// notesHeader carries what the reader should know of a download, percent-encoded.
const notesHeader = "Kmpdrill-Notes"

// A parcel is a download being made.
type parcel struct{ data bytes.Buffer }

func (p *parcel) Write(data []byte) (int, error) {
	if p.data.Len()+len(data) > mostDownloadBytes {
		return 0, problem.New("web.bound.download", mostDownloadBytes>>20)
	}
	return p.data.Write(data)
}

// Download sends one file as it is, and several as a zip of the name.
func (r Request) Download(zipName string, files []publish.File) pages.Reply {
	name, p := zipName, new(parcel)
	var err error
	if len(files) == 1 {
		name, err = path.Base(files[0].Name), files[0].Write(r.Ctx, p)
	} else {
		err = Pack(r.Ctx, p, files)
	}
	if r.Failed(err) {
		return r.Refusal()
	}
	var notes []string
	for _, m := range r.Messages(r.Notes) {
		notes = append(notes, m.Cause, m.Cure)
	}
	header := Attachment(name)
	header[notesHeader] = url.PathEscape(strings.TrimSpace(strings.Join(notes, "\n")))
	return pages.Reply{Body: p.data.Bytes(), Header: header}
}

// Attachment is the header of a file to be saved.
func Attachment(name string) map[string]string {
	return map[string]string{"Content-Type": "application/octet-stream", "Content-Disposition": mime.FormatMediaType("Attachment", map[string]string{"filename": name})}
}

// Pack makes the files one after another.
func Pack(ctx context.Context, out io.Writer, files []publish.File) error {
	archive := zip.NewWriter(out)
	for _, file := range files {
		if err := ctx.Err(); err != nil {
			return err
		}
		w, err := archive.CreateHeader(&zip.FileHeader{Name: file.Name, Method: zip.Deflate, Modified: time.Now()})
		if err != nil {
			return err
		}
		if err := file.Write(ctx, w); err != nil {
			return err
		}
	}
	return archive.Close()
}
