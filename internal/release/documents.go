package main

import (
	"io/fs"
	"os"
	"slices"
	"strings"

	"kmpdrill/internal/shipping"
)

// documents returns what goes with the program: the manual, and the licences.
func documents(target string) ([]file, error) {
	sources, err := shipping.Licences(target, ".")
	if err != nil {
		return nil, err
	}
	for _, top := range []string{"README.md", "README.zh.md", "docs", "examples"} {
		err := fs.WalkDir(os.DirFS("."), top, func(name string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
			case entry.Name() == "out": // made by trying an example
				return fs.SkipDir
			case !entry.IsDir() && entry.Name()[0] != '.':
				sources[name] = name
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	var files []file
	for name, source := range sources {
		data, err := os.ReadFile(source)
		if err != nil {
			return nil, err
		}
		files = append(files, file{name: name, data: data})
	}
	slices.SortFunc(files, func(a, b file) int { return strings.Compare(a.name, b.name) })
	return files, nil
}
