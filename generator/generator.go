// Package generator turns an exercises file into an exam, and an exam into
// worksheets, answer keys and a record.
//
//	Parse: bytes -> Sheet    Build: Sheet -> Exam    Exam.Save: Exam -> files
//
// Errors and notes read in English. They also have a method
// In(language string) string, which words them in "zh" or "en".
//
// Most types here are aliases. The fields and methods that their comments name
// keep working in every release; any others serve kmpdrill itself, and may change.
package generator

import (
	"context"

	"kmpdrill/internal/draw"
	"kmpdrill/internal/recordfile"
	"kmpdrill/internal/sheetfile"
)

// A Source is an exercises file, with what overrides it:
//
//	Path     string // for errors, for the output's name, and for paths in the file
//	Data     []byte // nil for a sheet made from flags alone
//	Flags    []Flag
//	Language string // of the sheets, if neither file nor flag names one
//	NoFiles  bool   // refuses the keys and flags that name another file
type Source = sheetfile.Source

// Flag overrides an exercises file as the flag of the same name does on the
// command line. It has a Name and a Value.
type Flag = sheetfile.Flag

// Parse reads an exercises file. Its error lists every mistake in it.
func Parse(source Source) (*Sheet, error) { return sheetfile.Parse(source) }

// Presets lists the names of the ready-made exercises files.
func Presets() []string { return sheetfile.Presets() }

// Preset returns one of the [Presets].
func Preset(name string) ([]byte, error) { return sheetfile.Preset(name) }

// ReadRoster reads a class list: a spreadsheet, or text with a name on each line.
func ReadRoster(path string) (students []Student, notes []error, err error) {
	return sheetfile.ReadRoster(path)
}

// Build draws the questions of every copy. The same sheet and seed give the
// same exam, and more exercises or copies at the end leave the rest as it was.
func Build(ctx context.Context, sheet *Sheet) (*Exam, error) {
	e, err := draw.Build(ctx, sheet)
	return (*Exam)(e), err
}

// ReadRecord reads the record of an exam; name is for errors. It works every
// answer out afresh, so that no key is printed from a wrong one.
func ReadRecord(name string, data []byte) (*Exam, error) {
	e, err := recordfile.Read(name, data)
	return (*Exam)(e), err
}
