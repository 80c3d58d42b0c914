package generator

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
)

// Save writes the exam's files and its record into a folder, and returns their
// paths, the record's last. It replaces earlier files but never a record. If it
// fails or is cancelled, the folder's files stay as they were.
func (e *Exam) Save(ctx context.Context, dir string, options Options) ([]string, error) {
	files, err := e.Files(options)
	if err != nil {
		return nil, err
	}
	batch, err := output.Open(ctx, dir, func() { options.notify(problem.New("write.waiting").InFile(dir)) })
	if err != nil {
		return nil, err
	}
	defer batch.Close()
	record := filepath.Join("records", e.Code+".json")
	if err := batch.Keep(record, e.record); err != nil {
		return nil, err
	}
	const mostWorkers = 4 // each holds a volume in memory
	group, working := errgroup.WithContext(ctx)
	group.SetLimit(min(runtime.GOMAXPROCS(0), mostWorkers))
	var paths []string
	for _, file := range files {
		paths = append(paths, filepath.Join(dir, file.Name))
		group.Go(func() error {
			return batch.Add(file.Name, func(w io.Writer) error { return file.Write(working, w) })
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	if err := batch.Commit(); err != nil {
		return nil, err
	}
	if stale := e.leftovers(dir, paths); len(stale) > 0 {
		options.notify(problem.New("write.stale", stale))
	}
	return append(paths, filepath.Join(dir, record)), nil
}

// leftovers lists the files of an earlier run that could be taken for this one's.
func (e *Exam) leftovers(dir string, written []string) []string {
	entries, _ := os.ReadDir(dir) // a folder that can be written but not read has none to mistake
	var stale []string
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		suffix, ours := strings.CutPrefix(strings.TrimSuffix(entry.Name(), filepath.Ext(path)), output.SafeName(e.Name)+"-")
		suffix = strings.TrimRight(suffix, "-0123456789")
		if ours && (suffix == "worksheet" || suffix == "key") && !slices.Contains(written, path) {
			stale = append(stale, path)
		}
	}
	return stale
}
