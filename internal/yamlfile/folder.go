package yamlfile

import (
	"path/filepath"

	"kmpdrill/internal/problem"
)

// A Folder is where the paths in a file start from.
type Folder struct {
	Dir    string
	Closed bool // no other file may be named
}

// Path returns the file that v names, or "" if it is amiss or refused.
func (f Folder) Path(v Value) string {
	path, ok := v.Raw()
	switch {
	case !ok:
		return ""
	case f.Closed:
		v.Fail(problem.New("file.closed", v.Key))
		return ""
	case filepath.IsAbs(path):
		return path
	}
	return filepath.Join(f.Dir, path)
}

// Include records what was found in the file that v names.
func (v Value) Include(other *File) {
	v.file.Problems = append(v.file.Problems, other.Problems...)
	v.file.Notes = append(v.file.Notes, other.Notes...)
}
