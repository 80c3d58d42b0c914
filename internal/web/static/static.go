// Package static has the scripts and styles of all pages.
package static

import (
	"embed"

	"kmpdrill/internal/render/html"
)

//go:embed *.js *.css *.svg
var files embed.FS

// Read returns a file.
func Read(name string) ([]byte, error) {
	if name == "blocks.css" {
		return []byte(html.Stylesheet), nil
	}
	return files.ReadFile(name)
}
