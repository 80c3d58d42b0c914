// Package teaching is the pages that make sheets and grade a spreadsheet. They
// work without a desk, as on the static site.
package teaching

import (
	"embed"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/web/pages"
)

// Markup is for a [pages.Host].
//
//go:embed html
var Markup embed.FS

// A Request has a Keeper only where there is a desk, and the reader has its key.
type Request struct {
	*pages.Request
	Keeper Keeper
}

// A Keeper is the desk, as these pages use it.
type Keeper interface {
	// Class returns the students of the class that the form names, if it names one.
	Class() (students []exam.Student, named bool, err error)
	// Made says when the sheet of that code was kept, if it was.
	Made(code string) (when string, kept bool)
	// Keep stores what grading the printed files will need.
	Keep(e *exam.Exam, printed []publish.File) error
	// Grades marks all that has been handed in for a sheet.
	Grades(code string) (*marking.Grades, error)
	// ToReturn finds the scanned pages that go back with the feedback.
	ToReturn(code string) func(marking.Graded) ([]publish.ScannedPage, error)
}

// Routes lists the pages, and what their forms are sent to.
func Routes() []pages.Route[Request] {
	return []pages.Route[Request]{
		{Name: "sheets", Handle: sheetsPage},
		{Name: "sheets", Post: true, Handle: previewSheets},
		{Name: "sheets/proof", Post: true, Handle: proofSheet},
		{Name: "sheets/download", Post: true, Handle: downloadSheets},
		{Name: "notebook/print", Post: true, Handle: printNotebook},
		{Name: "grade", Handle: gradePage},
		{Name: "grade", Post: true, Handle: showGrades},
		{Name: "grade/download", Post: true, Handle: downloadGrades},
	}
}

// RoutesWithoutDesk lists the same for a host that has no Keeper.
func RoutesWithoutDesk() (routes []pages.Route[*pages.Request]) {
	for _, route := range Routes() {
		handle := func(r *pages.Request) pages.Reply { return route.Handle(Request{Request: r}) }
		routes = append(routes, pages.Route[*pages.Request]{Name: route.Name, Post: route.Post, Handle: handle})
	}
	return routes
}
