package cli

import (
	"embed"

	"github.com/urfave/cli/v2"

	"kmpdrill/internal/problem"
)

// The scripts only pass the command line to [program.complete], so one that was
// saved long ago still knows every flag.
//
//go:embed shells
var scripts embed.FS

func shells() []string { return []string{"bash", "zsh", "fish", "powershell"} }

func (p *program) completionCommand() *cli.Command {
	return &cli.Command{Name: "completion", Action: func(c *cli.Context) error {
		if err := atMost(c, 1); err != nil {
			return err
		}
		if c.NArg() == 0 {
			return problem.New("usage.shell").WithHint("hint.choices", shells())
		}
		shell, unknown := problem.OneOf("shell", c.Args().First(), shells())
		if unknown != nil {
			return unknown
		}
		script, _ := scripts.ReadFile("shells/kmpdrill." + shell) // embedded, so it is there
		return printString(string(script))
	}}
}
