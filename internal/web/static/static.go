// Package static has the scripts and styles of all pages.
package static

import (
	"embed"
	"io/fs"

	"kmpdrill/internal/render/html"
)

//go:embed *.js *.css *.svg
var files embed.FS

// Names lists the files.
func Names() []string {
	names, _ := fs.Glob(files, "*") // the pattern is well formed
	return append(names, "blocks.css")
}

// Read returns a file.
func Read(name string) ([]byte, error) {
	if name == "blocks.css" {
		return []byte(html.Stylesheet), nil
	}
	return files.ReadFile(name)
}
