package generator

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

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
	paths, err := output.Write(ctx, dir, files, func() { options.notify(problem.New("write.waiting").InFile(dir)) })
	if err != nil {
		return nil, err
	}
	if stale := e.leftovers(dir, paths); len(stale) > 0 {
		const most = 5
		if len(stale) > most {
			stale = append(stale[:most], "…")
		}
		options.notify(problem.New("write.stale", stale))
	}
	return paths, nil
}

// leftovers lists the files of an earlier run that could be taken for this one's.
func (e *Exam) leftovers(dir string, written []string) []string {
	var found []string
	entries, _ := os.ReadDir(dir) // a folder that cannot be read has none to mistake
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		suffix, ours := strings.CutPrefix(entry.Name(), e.FileName(""))
		suffix, _, _ = strings.Cut(suffix, ".")
		switch suffix = strings.TrimRight(suffix, "-0123456789"); {
		case !ours || !slices.Contains([]string{"worksheet", "key", "study", "moodle", "anki"}, suffix):
		case entry.IsDir():
			inside, _ := os.ReadDir(path)
			for _, file := range inside {
				found = append(found, filepath.Join(path, file.Name()))
			}
		default:
			found = append(found, path)
		}
	}
	written = slices.Sorted(slices.Values(written))
	return slices.DeleteFunc(found, func(path string) bool {
		_, fresh := slices.BinarySearch(written, path)
		return fresh
	})
}
