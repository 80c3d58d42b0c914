package main

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// documents returns what goes with the program: the manual, and the licences.
func documents(target string) ([]file, error) {
	sources, err := licences(target)
	if err != nil {
		return nil, err
	}
	for _, top := range []string{"LICENSE", "README.md", "README.zh.md", "docs", "examples"} {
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

// licences maps names in the archive to the licence files of the fonts, of Go,
// and of every module that is linked in. A module without one is an error.
func licences(target string) (map[string]string, error) {
	const format = `{{with .Module}}{{if not .Main}}{{.Path}}@{{.Version}} {{.Dir}}{{end}}{{end}}`
	modules, err := goFor(target, "list", "-deps", "-f", format, ".")
	if err != nil {
		return nil, err
	}
	root, err := goFor(target, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	sources := map[string]string{"licences/fonts/NotoSansSC.txt": "templates/fonts/OFL.txt"}
	for line := range strings.FieldsFuncSeq(modules+"\ngo "+root, func(r rune) bool { return r == '\n' }) {
		module, dir, _ := strings.Cut(line, " ")
		names := legalFiles(dir)
		if len(names) == 0 {
			return nil, fmt.Errorf("%s has no licence file in %s", module, dir)
		}
		for _, name := range names {
			sources[path.Join("licences", module, name)] = filepath.Join(dir, name)
		}
		if strings.HasPrefix(module, "golang.org/x/image@") {
			sources["licences/fonts/GoMono.txt"] = filepath.Join(dir, "font/gofont/ttfs/README")
		}
	}
	return sources, nil
}

func legalFiles(dir string) (names []string) {
	entries, _ := os.ReadDir(dir) // the caller says that there are none
	for _, entry := range entries {
		starts := func(prefix string) bool { return strings.HasPrefix(strings.ToUpper(entry.Name()), prefix) }
		if !entry.IsDir() && slices.ContainsFunc([]string{"LICENSE", "LICENCE", "COPYING", "NOTICE", "PATENTS"}, starts) {
			names = append(names, entry.Name())
		}
	}
	return names
}
