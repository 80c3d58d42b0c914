package generator

import (
	"slices"

	"kmpdrill/internal/problem"
)

// A Format is a type of file to make of an exam.
type Format string

// The formats.
const (
	PDF      Format = "pdf"      // worksheet and key, to print
	DOCX     Format = "docx"     // worksheet and key, to edit
	Moodle   Format = "moodle"   // questions for a question bank
	Anki     Format = "anki"     // a deck of cards
	HTML     Format = "html"     // one page, with the solutions folded away
	Markdown Format = "markdown" // worksheet and key
)

type exporter struct {
	format Format
	files  func(*Exam, Options) ([]File, error)
}

func exporters() []exporter {
	return []exporter{
		{PDF, (*Exam).paperFiles},
		{DOCX, (*Exam).wordFiles},
		{Moodle, (*Exam).moodleFiles},
		{Anki, (*Exam).ankiFiles},
		{HTML, (*Exam).htmlFiles},
		{Markdown, (*Exam).markdownFiles},
	}
}

// Formats lists the formats.
func Formats() []Format {
	var formats []Format
	for _, x := range exporters() {
		formats = append(formats, x.format)
	}
	return formats
}

// export lists the files of each format once, in the order of [Formats].
func (e *Exam) export(options Options) ([]File, error) {
	wanted := slices.DeleteFunc(slices.Clone(options.Formats), func(f Format) bool { return f == "" })
	if len(wanted) == 0 {
		wanted = []Format{PDF}
	}
	var problems problem.List
	for _, format := range wanted {
		problems = append(problems, problem.Unknown("format", format, Formats())...)
	}
	if err := problems.Err(); err != nil {
		return nil, err
	}
	var all []File
	for _, x := range exporters() {
		if slices.Contains(wanted, x.format) {
			files, err := x.files(e, options)
			if err != nil {
				return nil, err
			}
			all = append(all, files...)
		}
	}
	return all, nil
}
