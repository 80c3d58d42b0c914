package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/examcode"
	"kmpdrill/internal/input"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/recordfile"
	"kmpdrill/internal/sheetfile"
)

const (
	defaultExercises = "exercises.yaml"
	defaultFolder    = "out"
)

func (p *program) generateCommand() *cli.Command {
	return &cli.Command{Name: "generate", Action: p.generate,
		Flags: append(sourceFlags(), switchFlag("split"), switchFlag("duplex"), switchFlag("scan"), valueFlag("font"), &cli.StringSliceFlag{Name: "format"}, valueFlag("out", "o"))}
}

func (p *program) generate(c *cli.Context) error {
	formats, err := chosenFormats(c)
	if err := errors.Join(err, atMost(c, 1)); err != nil {
		return err
	}
	ctx, stop := interruptible()
	defer stop()
	collectLess()
	var bar bar
	dir := cmp.Or(c.String("out"), defaultFolder)
	options := publish.Options{Formats: formats, FontPath: c.String("font"), Split: c.Bool("split"), Notify: func(note error) { bar.clear(); p.note(note) }}
	flags := p.sheetOverrides(c)
	var drawn *exam.Exam
	if path, ok := recordPath(c.Args().First(), dir); ok {
		drawn, err = p.reprint(path, flags)
	} else {
		drawn, err = p.draw(ctx, c, flags, &options)
	}
	if err != nil {
		return err
	}
	ctx, hide := bar.watch(ctx, p.w.String("progress.writing"))
	paths, err := publish.Save(ctx, drawn, dir, options)
	if hide(); err != nil {
		return err
	}
	questions := drawn.Copies[0].Questions
	fmt.Fprintln(os.Stderr, p.w.String("generate.done", drawn.Code, len(drawn.Copies), len(questions), exam.Total(questions), drawn.Seed))
	return printPaths(paths)
}

// chosenFormats reads every --format, each of which may be a list.
func chosenFormats(c *cli.Context) ([]publish.Format, error) {
	var formats []publish.Format
	var problems problem.List
	for _, list := range c.StringSlice("format") {
		names := strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(",，、 ", r) })
		if len(names) == 0 {
			return nil, problem.New("usage.value", "format")
		}
		for _, name := range names {
			if strings.EqualFold(name, "md") {
				name = string(publish.Markdown)
			}
			format, p := problem.OneOf("format", name, publish.Formats())
			if p != nil {
				problems = append(problems, p.InFile("--format"))
			}
			formats = append(formats, format)
		}
	}
	return formats, problems.Err()
}

func printPaths(paths []string) error {
	return printString(document.Printable(strings.Join(paths, "\n")) + "\n")
}

// overrides returns those of the named flags that are given, with the language
// and the patterns.
func (p *program) overrides(c *cli.Context, names ...string) []sheetfile.Flag {
	var flags []sheetfile.Flag
	if p.languageGiven {
		flags = append(flags, sheetfile.Flag{Name: "lang", Value: p.w.Language})
	}
	for _, pattern := range c.StringSlice("pattern") {
		flags = append(flags, sheetfile.Flag{Name: "pattern", Value: pattern})
	}
	for _, name := range names {
		if c.IsSet(name) {
			flags = append(flags, sheetfile.Flag{Name: name, Value: c.String(name)})
		}
	}
	return flags
}

// recordPath finds the record that an argument names: by its path, or by the
// code on a sheet, with or without the copy's number.
func recordPath(arg, dir string) (path string, ok bool) {
	if strings.EqualFold(filepath.Ext(arg), ".json") {
		return arg, true
	}
	code, number, _ := strings.Cut(strings.ToUpper(arg), "-")
	if exists(arg) || !examcode.Valid(code) || strings.Trim(number, "0123456789") != "" {
		return "", false
	}
	paths := []string{filepath.Join(dir, "records", code+".json"), filepath.Join(defaultFolder, "records", code+".json")}
	found := slices.IndexFunc(paths, exists)
	return paths[max(0, found)], found >= 0 || arg == strings.ToUpper(arg)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

func (p *program) readRecord(path string) (*exam.Exam, error) {
	data, err := input.ReadFile(path, limit.RecordBytes)
	if err != nil {
		return nil, err
	}
	drawn, err := recordfile.Read(path, data)
	if err != nil {
		return nil, err
	}
	p.note(drawn.Notes...)
	return drawn, nil
}

func (p *program) reprint(path string, flags []sheetfile.Flag) (*exam.Exam, error) {
	drawn, err := p.readRecord(path)
	if err != nil {
		return nil, err
	}
	if len(publish.PrintingsOf(drawn.Code, filepath.Join(filepath.Dir(path), ".."))) > 0 {
		drawn.Scan = new(true) // as it was printed before
	}
	told := len(drawn.Notes)
	err = sheetfile.Override(drawn, flags)
	p.note(drawn.Notes[told:]...)
	return drawn, err
}
