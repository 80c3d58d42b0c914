// Package shipping is what building the archives and the static site share: the
// go command, and the licences of what it links in.
package shipping

import (
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// Go runs the go command for an OS/ARCH, overriding the settings of this machine that would
// change the program.
func Go(target string, args ...string) (string, error) {
	system, processor, _ := strings.Cut(target, "/")
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+processor,
		"CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0", "GOWASM=", "GOFLAGS=-mod=readonly", "GOWORK=off")
	command.Stderr = os.Stderr
	out, err := command.Output()
	return strings.TrimSpace(string(out)), err
}

// Licences maps names in an archive to the licence files of kmpdrill, of the fonts, of Go,
// and of every module that is linked into the programs. A module without one is an error.
func Licences(target string, programs ...string) (map[string]string, error) {
	const format = `{{with .Module}}{{if not .Main}}{{.Path}}@{{.Version}} {{.Dir}}{{end}}{{end}}`
	modules, err := Go(target, append([]string{"list", "-deps", "-f", format}, programs...)...)
	if err != nil {
		return nil, err
	}
	root, err := Go(target, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	own, err := Go(target, "list", "-m", "-f", "{{.Dir}}")
	if err != nil {
		return nil, err
	}
	sources := map[string]string{"LICENSE": filepath.Join(own, "LICENSE"), "licences/fonts/NotoSansSC.txt": filepath.Join(own, "templates/fonts/OFL.txt")}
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
