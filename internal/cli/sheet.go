package cli

import (
	"context"
	"strings"

	"github.com/urfave/cli/v2"

	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/input"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/sheetfile"
)

// sheetFlags override a key of the exercises file.
var sheetFlags = []string{
	"random", "kind", "algorithm", "difficulty", "length", "alphabet", "exposes", "convention", "method", "points",
	"title", "instructions", "seed", "copies", "roster", "key", "paper", "template",
}

// sourceFlags are those that say what goes on a sheet.
func sourceFlags() []cli.Flag {
	flags := []cli.Flag{&cli.StringSliceFlag{Name: "pattern", KeepSpace: true}, valueFlag("text"), switchFlag("literal"), valueFlag("preset"), switchFlag("choice")}
	for _, name := range sheetFlags {
		flags = append(flags, valueFlag(name))
	}
	return flags
}

// sheetOverrides returns the flags that override an exercises file or a record.
func (p *program) sheetOverrides(c *cli.Context) []sheetfile.Flag {
	return p.overrides(c, append([]string{"literal", "text", "choice", "duplex", "scan"}, sheetFlags...)...)
}

// draw builds a new exam, and adds the sheet's own options.
func (p *program) draw(ctx context.Context, c *cli.Context, flags []sheetfile.Flag, options *publish.Options) (*exam.Exam, error) {
	source := sheetfile.Source{Path: c.Args().First(), Flags: flags, Language: p.w.Language}
	if options.FontPath != "" {
		source.Flags = append(source.Flags, sheetfile.Flag{Name: "font", Value: options.FontPath})
	}
	switch {
	case c.IsSet("preset") && c.NArg() > 0:
		return nil, problem.New("usage.preset", c.Args().First())
	case c.IsSet("preset"):
		var err error
		if source.Data, err = sheetfile.Preset(c.String("preset")); err != nil {
			return nil, err
		}
		source.Path = strings.ToLower(c.String("preset"))
	case c.NArg() > 0, c.IsSet("random"), c.IsSet("pattern"):
	case exists(defaultExercises):
		source.Path = defaultExercises
	default:
		source.Data = p.example
		p.note(problem.New("generate.example"))
	}
	sheet, err := p.readSheet(source)
	if err != nil {
		return nil, err
	}
	options.FontPath = sheet.FontPath
	ctx, hide := new(bar).watch(ctx, p.w.String("progress.drawing"))
	drawn, err := draw.Build(ctx, sheet)
	if hide(); err == nil {
		p.note(drawn.Giveaway())
	}
	return drawn, err
}

// readSheet reads the source's file, if it names one, and parses it.
func (p *program) readSheet(source sheetfile.Source) (sheet *exam.Sheet, err error) {
	if source.Data == nil && source.Path != "" {
		if source.Data, err = input.ReadFile(source.Path, limit.ExercisesBytes); err != nil {
			return nil, err
		}
	}
	if sheet, err = sheetfile.Parse(source); err == nil {
		p.note(sheet.Notes...)
	}
	return sheet, err
}
