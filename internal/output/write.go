package output

import (
	"bytes"
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"

	"golang.org/x/sync/errgroup"
)

// A File is an output that has not been made yet.
type File struct {
	Name  string // relative, with / between folders
	Write func(context.Context, io.Writer) error
	Use   Use
}

// A Use decides what happens if a file of the name exists.
type Use int

// The uses.
const (
	Printout Use = iota // replaces it
	Record              // fails unless it is the same
	Form                // leaves it alone, since someone may have typed in it
)

// Write makes files, several at a time, and puts them into a folder all
// together or not at all. It returns their paths. For waiting, see [Open].
func Write(ctx context.Context, dir string, files []File, waiting func()) ([]string, error) {
	batch, err := Open(ctx, dir, waiting)
	if err != nil {
		return nil, err
	}
	defer batch.Close()
	const mostWorkers = 4 // each may hold thousands of pages in memory
	group, working := errgroup.WithContext(ctx)
	group.SetLimit(min(runtime.GOMAXPROCS(0), mostWorkers))
	paths := make([]string, len(files))
	for i, file := range files {
		paths[i] = filepath.Join(dir, filepath.FromSlash(file.Name))
		group.Go(func() error { return batch.make(working, file) })
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return paths, batch.Commit()
}

func (b *Batch) make(ctx context.Context, file File) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	name := filepath.FromSlash(file.Name)
	switch file.Use {
	case Record:
		var data bytes.Buffer
		if err := file.Write(ctx, &data); err != nil {
			return err
		}
		return b.Keep(name, data.Bytes())
	case Form:
		if _, err := os.Stat(filepath.Join(b.dir, name)); err == nil {
			return nil
		}
	}
	return b.Add(name, func(w io.Writer) error { return file.Write(ctx, w) })
}

// Bytes returns a [File]'s Write for data that is ready.
func Bytes(data []byte) func(context.Context, io.Writer) error {
	return func(_ context.Context, w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}
