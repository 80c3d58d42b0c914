// Kmpdrill solves KMP's next and nextval tables with worked steps, and prints
// worksheets with answer keys.
package main

import (
	_ "embed"
	"os"

	"kmpdrill/internal/cli"
)

//go:embed exercises.yaml
var example []byte

func main() { os.Exit(cli.Run(os.Args[1:], example)) }
