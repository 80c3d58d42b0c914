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
		{Name: "lecture", Handle: lecturePage},
		{Name: "practice", Handle: practicePage},
		{Name: "check", Handle: checkPage},
		{Name: "learn", Handle: awaitingLog("learn")},
		{Name: "learn", Post: true, Handle: showPath},
		{Name: "learn/import", Post: true, Handle: readImport},
		{Name: "lesson", Handle: lessonPage},
		{Name: "quiz", Handle: awaitingLog("quiz")},
		{Name: "quiz", Post: true, Handle: showQuiz},
		{Name: "notebook", Handle: awaitingLog("notebook")},
		{Name: "notebook", Post: true, Handle: showNotebook},
		{Name: "mock", Handle: awaitingLog("mock")},
		{Name: "mock", Post: true, Handle: showMock},
	}
}
