package generator

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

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

// withoutOwn drops the leftovers that are this very exam in another format. The
// same exam gives the same bytes, so it makes them again and compares.
func (e *Exam) withoutOwn(ctx context.Context, dir string, leftovers []string, written Options) []string {
	const mostQuestions = 5_000 // past this, a needless note is better than the wait
	if len(leftovers) == 0 || len(e.Copies)*len(e.Copies[0].Questions) > mostQuestions {
		return leftovers
	}
	others := map[string]File{}
	for _, format := range Formats() {
		if slices.Contains(written.Formats, format) || len(written.Formats) == 0 && format == PDF {
			continue
		}
		for _, split := range []bool{false, true} {
			files, _ := e.export(Options{Formats: []Format{format}, FontPath: written.FontPath, Split: split}) // then it made none before
			for _, file := range files {
				others[filepath.Join(dir, filepath.FromSlash(file.Name))] = file
			}
		}
	}
	return slices.DeleteFunc(leftovers, func(path string) bool {
		file, ok := others[path]
		if !ok {
			return false
		}
		var fresh bytes.Buffer
		old, err := os.ReadFile(path)
		return err == nil && file.Write(ctx, &fresh) == nil && bytes.Equal(old, fresh.Bytes())
	})
}
