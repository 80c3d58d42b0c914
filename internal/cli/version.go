package cli

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/urfave/cli/v2"
)

// version is set by internal/release. Other builds have what Go makes of the
// clone's tag or commit.
var version string

func (p *program) versionCommand() *cli.Command {
	return &cli.Command{Name: "version", Action: func(c *cli.Context) error {
		if err := atMost(c, 0); err != nil {
			return err
		}
		var built string
		if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "(devel)" {
			built = info.Main.Version
		}
		return printString(fmt.Sprintf("kmpdrill %s (%s, %s/%s)\n", cmp.Or(version, built, "devel"), runtime.Version(), runtime.GOOS, runtime.GOARCH))
	}}
}
