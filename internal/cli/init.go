package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"

	"github.com/urfave/cli/v2"

	"kmpdrill/internal/document"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
)

func (p *program) initCommand() *cli.Command {
	return &cli.Command{Name: "init", Action: p.init}
}

func (p *program) init(c *cli.Context) error {
	if err := atMost(c, 1); err != nil {
		return err
	}
	path := cmp.Or(c.Args().First(), defaultExercises)
	if path == "-" {
		return printString(string(p.example))
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() || os.IsPathSeparator(path[len(path)-1]) {
		path = filepath.Join(path, defaultExercises)
	}
	if exists(path) {
		return problem.New("init.exists").InFile(path)
	}
	file := output.File{Name: filepath.Base(path), Write: output.Bytes(p.example), Use: output.Record}
	if _, err := output.Write(c.Context, filepath.Dir(path), []output.File{file}, func() {}); err != nil {
		return err
	}
	fmt.Fprintln(os.Stderr, p.w.String("init.done", document.Printable(path)))
	return printPaths([]string{path})
}
