package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"

	"github.com/urfave/cli/v2"

	"kmpdrill/generator"
	"kmpdrill/internal/document"
	"kmpdrill/internal/layout"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
)

func (p *program) initCommand() *cli.Command {
	return &cli.Command{Name: "init", Action: p.init, Flags: []cli.Flag{valueFlag("preset"), valueFlag("template")}}
}

// A starter is a file for the user to edit.
type starter struct {
	data []byte
	name string // unless the user gives one
	done string // the wording of what to do next
}

func (p *program) starter(c *cli.Context) (starter, error) {
	switch {
	case c.IsSet("template") && c.IsSet("preset"):
		return starter{}, problem.New("init.both")
	case c.IsSet("preset"):
		data, err := generator.Preset(c.String("preset"))
		return starter{data, defaultExercises, "init.done"}, err
	case c.IsSet("template"):
		name, err := choice(c, "template", layout.Names()...)
		return starter{layout.Source(name), "layout.yaml", "init.done.layout"}, err
	}
	return starter{p.example, defaultExercises, "init.done"}, nil
}

func (p *program) init(c *cli.Context) error {
	if err := atMost(c, 1); err != nil {
		return err
	}
	start, err := p.starter(c)
	if err != nil {
		return err
	}
	path := cmp.Or(c.Args().First(), start.name)
	if path == "-" {
		return printString(string(start.data))
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() || os.IsPathSeparator(path[len(path)-1]) {
		path = filepath.Join(path, start.name)
	}
	if exists(path) {
		return problem.New("init.exists").InFile(path)
	}
	file := output.File{Name: filepath.Base(path), Write: output.Bytes(start.data), Use: output.Record}
	if _, err := output.Write(c.Context, filepath.Dir(path), []output.File{file}, func() {}); err != nil {
		return err
	}
	fmt.Fprintln(os.Stderr, p.w.String(start.done, document.Printable(path)))
	return printPaths([]string{path})
}
