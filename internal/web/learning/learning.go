// Package learning is the pages for a student and a lecturer, one file for each.
// They stand on no YAML, spreadsheet or font, so that a phone soon has them.
package learning

import (
	"embed"

	"kmpdrill/internal/web/pages"
)

// Markup is for a [pages.Host].
//
//go:embed html
var Markup embed.FS

// Routes lists the pages.
func Routes() []pages.Route[*pages.Request] {
	return []pages.Route[*pages.Request]{
		{Name: "solve", Handle: solvePage},
		{Name: "build", Handle: buildPage},
		{Name: "match", Handle: matchPage},
		{Name: "practice", Handle: practicePage},
		{Name: "check", Handle: checkPage},
	}
}
