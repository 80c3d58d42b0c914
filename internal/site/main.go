// Site builds kmpdrill's pages as plain files for any static host:
//
//	go run ./internal/site [-program URL] DIR
//
// Each page is a file that shows its frame, downloads the Go code of its routes
// as WebAssembly, and has that render the rest. docs/site.md has the whole of it.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"net/url"
	"os"
	"os/signal"
)

func main() {
	log.SetFlags(0)
	program := flag.String("program", "", "the `URL` at which readers get the program, for what the site cannot do")
	flag.Usage = func() {
		log.Print("usage: go run ./internal/site [-program URL] DIR")
		flag.PrintDefaults()
	}
	flag.Parse()
	if flag.NArg() != 1 || flag.Arg(0) == "" {
		flag.Usage()
		os.Exit(2)
	}
	if err := run(flag.Arg(0), *program); err != nil {
		log.Fatal("site: ", err)
	}
}

func run(dir, program string) error {
	if err := checkProgram(program); err != nil {
		return err
	}
	if _, err := earlierSite(dir); err != nil { // before the slow part
		return err
	}
	compiled, err := compile()
	if err != nil {
		return err
	}
	files, err := assemble(compiled, program)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if err := write(ctx, dir, files); err != nil {
		return err
	}
	for _, p := range compiled.parts {
		log.Printf("%s: %.2f MB to download", p.name, float64(len(p.packed))/1e6)
	}
	fmt.Println(dir)
	return nil
}

func checkProgram(address string) error {
	if u, err := url.Parse(address); address != "" && (err != nil || u.Host == "" || u.Scheme != "https" && u.Scheme != "http") {
		return fmt.Errorf("-program takes an address that starts with https:// or http://, and %q is none", address)
	}
	return nil
}
