package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"kmpdrill/generator"
	"kmpdrill/internal/document"
	"kmpdrill/internal/layout"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
	"kmpdrill/templates"
)

func (p *program) initCommand() *cli.Command {
	return &cli.Command{Name: "init", Action: p.init, Flags: []cli.Flag{valueFlag("preset"), valueFlag("template"), switchFlag("schema")}}
}

// A starter is a file for the user to edit.
type starter struct {
	data []byte
	name string // unless the user gives one
	done string // the wording of what to do next
	part string // of the schema, if the file is not what the whole describes
}

// schemaName is that of the schema's file, which lies beside what it describes
// so that an editor needs no network to find it.
const schemaName = "kmpdrill.schema.json"

func (p *program) starter(c *cli.Context) (starter, error) {
	switch {
	case c.IsSet("template") && c.IsSet("preset"):
		return starter{}, problem.New("init.both")
	case c.IsSet("preset"):
		data, err := generator.Preset(c.String("preset"))
		return starter{data: data, name: defaultExercises, done: "init.done"}, err
	case c.IsSet("template"):
		name, err := choice(c, "template", layout.Names()...)
		return starter{layout.Source(name), "layout.yaml", "init.done.layout", "#/definitions/layout"}, err
	}
	return starter{data: p.example, name: defaultExercises, done: "init.done"}, nil
}

func (p *program) init(c *cli.Context) error {
	if err := atMost(c, 1); err != nil {
		return err
	}
	if c.Bool("schema") {
		if c.NArg() > 0 && c.Args().First() != "-" || c.IsSet("preset") || c.IsSet("template") {
			return problem.New("init.schema", schemaName)
		}
		return printString(templates.Schema)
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
	if strings.EqualFold(filepath.Base(path), schemaName) {
		return problem.New("init.schema", schemaName)
	}
	data := fmt.Appendf(nil, "# yaml-language-server: $schema=%s%s\n%s", schemaName, start.part, start.data)
	files := []output.File{
		{Name: filepath.Base(path), Write: output.Bytes(data), Use: output.Record},
		{Name: schemaName, Write: output.Bytes([]byte(templates.Schema))},
	}
	dir := filepath.Dir(path)
	if _, err := output.Write(c.Context, dir, files, func() { p.note(problem.New("write.waiting").InFile(dir)) }); err != nil {
		return err
	}
	fmt.Fprintln(os.Stderr, p.w.String("init.editors", schemaName))
	fmt.Fprintln(os.Stderr, p.w.String(start.done, document.Printable(path)))
	return printPaths([]string{path})
}
