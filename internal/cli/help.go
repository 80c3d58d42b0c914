package cli

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"kmpdrill/internal/document"
	"kmpdrill/internal/question"
	"kmpdrill/internal/render/text"
)

// help describes a command, or the program if that is nil. A flag's wording is
// "VALUE: what it does", under help.COMMAND.FLAG or else help.flag.FLAG.
func (p *program) help(app *cli.App, command *cli.Command) error {
	topic, list := "help.program", "help.commands"
	var terms [][2]string
	if command == nil {
		for _, c := range app.Commands {
			terms = append(terms, [2]string{c.Name, p.w.String("help." + c.Name)})
		}
	} else {
		topic, list = "help."+command.Name, "help.flags"
		for _, flag := range command.Flags {
			value, description := p.flagHelp(command, flag)
			terms = append(terms, [2]string{strings.TrimSpace(spellings(flag) + " " + value), description})
		}
	}
	var b strings.Builder
	width := terminalOptions().Width
	section := func(key, lines string) {
		fmt.Fprintf(&b, "\n%s\n  %s\n", p.w.String(key), strings.ReplaceAll(strings.TrimSpace(lines), "\n", "\n  "))
	}
	b.WriteString(strings.Join(text.Wrap(p.w.String(topic), width), "\n") + "\n")
	if p.w.Has(topic + ".warning") {
		b.WriteString("\n" + strings.Join(text.Wrap(p.w.String(topic+".warning"), width), "\n") + "\n")
	}
	section("help.usage", p.w.String(topic+".usage"))
	section(list, twoColumns(terms, width-2))
	section("help.examples", p.w.String(topic+".examples"))
	return printString(b.String())
}

// flagHelp returns what stands for a flag's value, if it takes one, and what it does.
func (p *program) flagHelp(command *cli.Command, flag cli.Flag) (value, description string) {
	name := flag.Names()[0]
	key := "help." + command.Name + "." + name
	if !p.w.Has(key) {
		key = "help.flag." + name
	}
	description = p.w.String(key, document.Plain(strings.Join(question.RandomKinds(), ", ")))
	if flag.(cli.DocGenerationFlag).TakesValue() {
		value, description, _ = strings.Cut(description, ": ")
	}
	return value, description
}

// spellings returns --out, or "--out, -o" if it has a letter too.
// Longer aliases are left to the description.
func spellings(flag cli.Flag) string {
	names := flag.Names()
	if len(names) > 1 && len(names[1]) == 1 {
		return "--" + names[0] + ", -" + names[1]
	}
	return "--" + names[0]
}

func twoColumns(terms [][2]string, width int) string {
	left := 0
	for _, term := range terms {
		left = max(left, len(term[0])+2)
	}
	var b strings.Builder
	for _, term := range terms {
		for _, line := range text.Wrap(term[1], max(30, width-left)) {
			fmt.Fprintf(&b, "%-*s%s\n", left, term[0], line)
			term[0] = ""
		}
	}
	return b.String()
}
