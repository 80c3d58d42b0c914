package generator

import (
	"context"
	"os"
	"path/filepath"

	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
)

// Save writes the exam's [Exam.Files] into a folder, and returns their paths.
// It replaces earlier printouts, but never a record or an answers workbook. If
// it fails or is cancelled, the folder's files stay as they were.
func (e *Exam) Save(ctx context.Context, dir string, options Options) ([]string, error) {
	files, err := e.Files(options)
	if err != nil {
		return nil, err
	}
	_, unsaved := os.Stat(filepath.Join(dir, e.recordName()))
	paths, err := output.Write(ctx, dir, files, func() { options.notify(problem.New("write.waiting").InFile(dir)) })
	if err != nil {
		return nil, e.traceToRoster(err)
	}
	stale := e.leftovers(dir, paths)
	if unsaved == nil {
		stale = e.withoutOwn(ctx, dir, stale, options)
	}
	if len(stale) > 0 {
		const most = 5
		if len(stale) > most {
			stale = append(stale[:most], "…")
		}
		options.notify(problem.New("write.stale", stale))
	}
	return paths, nil
}
