package desk

import (
	"iter"
	"os"
	"path/filepath"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/input"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/recordfile"
)

// RecordsIn reads, one at a time, the records in some folders. It passes over
// what is no sound record.
func RecordsIn(folders ...string) iter.Seq[*exam.Exam] {
	return func(yield func(*exam.Exam) bool) {
		for _, folder := range folders {
			entries, _ := os.ReadDir(folder) // there may be none yet
			for _, entry := range entries {
				if filepath.Ext(entry.Name()) != ".json" || !entry.Type().IsRegular() {
					continue
				}
				if e, err := recordAt(filepath.Join(folder, entry.Name())); err == nil && !yield(e) {
					return
				}
			}
		}
	}
}

func recordAt(path string) (*exam.Exam, error) {
	data, err := input.ReadFile(path, limit.RecordBytes)
	if err != nil {
		return nil, err
	}
	return recordfile.Read(path, data)
}
