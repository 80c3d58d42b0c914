package cli

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"kmpdrill/internal/problem"
)

// A call is a command line taken apart.
type call struct {
	command   *cli.Command // nil if none was named
	help      bool
	flags     []string // as --name or --name=value
	arguments []string
}

// args puts the flags first: cli stops reading them at the first argument.
func (c call) args() []string {
	return slices.Concat([]string{"kmpdrill", c.command.Name}, c.flags, []string{"--"}, c.arguments)
}

// splitFlag reads -name, --name and --name=value, also with the dashes that a
// word processor or a Chinese keyboard makes of them. A negative number is no flag.
func splitFlag(arg string) (name, value string, hasValue, ok bool) {
	name = strings.TrimLeft(arg, "-–—－")
	if name == arg || name == "" || name[0] >= '0' && name[0] <= '9' {
		return "", "", false, false
	}
	name, value, hasValue = strings.Cut(name, "=")
	return name, value, hasValue, true
}

func findFlag(command *cli.Command, name string) cli.DocGenerationFlag {
	for _, flag := range command.Flags {
		if slices.Contains(flag.Names(), name) {
			return flag.(cli.DocGenerationFlag)
		}
	}
	return nil
}

// findCommand returns the command and the other arguments.
func findCommand(app *cli.App, args []string) (command *cli.Command, rest []string, err error) {
	for i := 0; i < len(args); i++ {
		name, _, hasValue, isFlag := splitFlag(args[i])
		switch {
		case isFlag && name == "lang" && !hasValue:
			i++
		case isFlag && slices.Contains([]string{"version", "v", "V"}, name):
			return app.Command("version"), slices.Concat(args[:i], args[i+1:]), nil
		case isFlag:
		case args[i] == "help":
			return findCommand(app, slices.Concat(args[:i], []string{"--help"}, args[i+1:]))
		case app.Command(args[i]) != nil:
			return app.Command(args[i]), slices.Concat(args[:i], args[i+1:]), nil
		default:
			return nil, nil, unknownCommand(app, args[i])
		}
	}
	return nil, args, nil
}

func unknownCommand(app *cli.App, typed string) error {
	var names []string
	for _, c := range app.Commands {
		names = append(names, c.Name)
	}
	names = append(names, "help")
	p := problem.New("usage.command", problem.Short(typed))
	if extension := filepath.Ext(typed); extension == ".yaml" || extension == ".yml" {
		return p.WithHint("hint.meant", "kmpdrill generate "+typed)
	}
	return p.Suggest(typed, names)
}

// noCommand has the flags that may stand without a command.
func noCommand() *cli.Command { return &cli.Command{Flags: []cli.Flag{valueFlag("lang")}} }

// arrange checks a command line, so that its mistakes are told in the user's language.
func arrange(app *cli.App, args []string) (c call, err error) {
	if c.command, args, err = findCommand(app, args); err != nil {
		return c, err
	}
	command := c.command
	if command == nil {
		command = noCommand()
	}
	for i := 0; i < len(args); i++ {
		if args[i] == "--" {
			c.arguments = append(c.arguments, args[i+1:]...)
			break
		}
		name, value, hasValue, isFlag := splitFlag(args[i])
		switch flag := findFlag(command, name); {
		case !isFlag:
			c.arguments = append(c.arguments, args[i])
		case name == "help" || name == "h":
			c.help = true
		case flag == nil:
			return c, unknownFlag(app, command, name)
		case !flag.TakesValue() && !hasValue:
			c.flags = append(c.flags, "--"+flag.Names()[0])
		case !hasValue && (i+1 == len(args) || strings.HasPrefix(args[i+1], "--") && findFlag(command, args[i+1][2:]) != nil):
			return c, problem.New("usage.value", name)
		default:
			if !hasValue {
				i++
				value = args[i]
			}
			if _, err := strconv.ParseBool(value); err != nil && !flag.TakesValue() {
				return c, problem.New("usage.switch", name)
			}
			c.flags = append(c.flags, "--"+flag.Names()[0]+"="+value)
		}
	}
	return c, nil
}

func unknownFlag(app *cli.App, command *cli.Command, name string) error {
	names := []string{"help"}
	if command.Name == "" {
		names = append(names, "version")
	}
	for _, flag := range command.Flags {
		names = append(names, flag.Names()[0])
	}
	p := problem.New("usage.flag", problem.Short(name), strings.TrimSpace("kmpdrill "+command.Name))
	var owners []string
	for _, other := range app.Commands {
		if findFlag(other, name) != nil {
			owners = append(owners, other.Name)
		}
	}
	switch nearest, near := problem.Nearest(name, names); {
	case near && len(owners) == 0:
		return p.WithHint("hint.meant", "--"+nearest)
	case near && strings.HasPrefix(nearest, name):
		return p.WithHint("usage.near-or-elsewhere", nearest, name, owners)
	case len(owners) > 0:
		return p.WithHint("usage.elsewhere", name, owners, strings.TrimSpace("kmpdrill "+command.Name))
	}
	return p
}

// atMost refuses more arguments than a command takes.
func atMost(c *cli.Context, n int) error {
	if c.NArg() > n {
		return problem.New("usage.extra", problem.Short(c.Args().Get(n)), c.Command.Name)
	}
	return nil
}
