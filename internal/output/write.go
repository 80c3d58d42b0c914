package output

import (
	"bytes"
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"sync"

	"kmpdrill/internal/progress"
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

// Write makes files, as many at a time as there are processors, and puts them
// into a folder all together or not at all. It returns their paths, or the error
// of the first file in the list that failed. For waiting, see [Open].
func Write(ctx context.Context, dir string, files []File, waiting func()) ([]string, error) {
	batch, err := Open(ctx, dir, waiting)
	if err != nil {
		return nil, err
	}
	defer batch.Close()
	if err := batch.makeAll(ctx, files); err != nil {
		return nil, err
	}
	paths := make([]string, len(files))
	for i, file := range files {
		paths[i] = filepath.Join(dir, filepath.FromSlash(file.Name))
	}
	return paths, batch.Commit()
}

// makeAll gives up on a file only once those before it are made, so that the
// error does not depend on which goroutine was quicker.
func (b *Batch) makeAll(ctx context.Context, files []File) error {
	var workers sync.WaitGroup
	defer workers.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	todo, results := make(chan int, len(files)), make([]chan error, len(files))
	for i := range files {
		todo <- i
		results[i] = make(chan error, 1)
	}
	close(todo)
	for range min(runtime.GOMAXPROCS(0), len(files)) {
		workers.Go(func() {
			for i := range todo {
				part := progress.Part(ctx, 1/float64(len(files)))
				results[i] <- b.make(part, files[i])
				progress.Advance(part, 1)
			}
		})
	}
	for _, result := range results {
		if err := <-result; err != nil {
			return err
		}
	}
	return ctx.Err()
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
