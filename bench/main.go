// Bench times kmpdrill against Typst and against its own targets, as whole
// processes, and gives its size. Run it from the top of the repository; it needs
// Node.js and npm.
//
//	go run ./bench [-runs N] [-long] [-compile]
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

var (
	runs    = flag.Int("runs", 7, "how often to time each command")
	long    = flag.Bool("long", false, "also print 10,000 copies with full keys")
	compile = flag.Bool("compile", false, "also time go run with an empty build cache")
)

func main() {
	flag.Parse()
	log.SetFlags(0)
	dir, err := os.MkdirTemp("", "kmpdrill-bench")
	if err != nil {
		log.Fatal(err)
	}
	b := &bench{dir: dir}
	b.prepare()
	b.measure()
	b.sizes()
	if err := os.RemoveAll(dir); err != nil || b.err != nil {
		log.Fatal(cmp.Or(b.err, err))
	}
}

func (b *bench) prepare() {
	log.Print("building, and fetching Typst")
	b.write("empty.go", "package main\n\nfunc main() {}\n")
	b.write("million.txt", strings.Repeat("abaabcab", 125_000))
	var roster strings.Builder
	for i := range 100 { // made-up names, with as many different characters as a real class has
		fmt.Fprintf(&roster, "2026%04d %c%c%c\n", i, 0x738B+i%30, 0x4E00+3*i, 0x660E+i)
	}
	b.write("class.txt", roster.String())
	b.run(command{dir: ".", args: []string{"go", "build", "-o", b.program("kmpdrill"), "."}})
	b.run(command{args: []string{"go", "build", "-o", b.program("empty"), "empty.go"}})
	b.fetchTypst()
}

func (b *bench) program(name string) string {
	if runtime.GOOS == "windows" {
		name += ".exe"
	}
	return filepath.Join(b.dir, name)
}

func (b *bench) kmpdrill(name, args string) command {
	return command{name: name, args: append([]string{b.program("kmpdrill")}, strings.Fields(args)...)}
}

func (b *bench) generate(name, flags string) command {
	return b.kmpdrill(name, "generate --random 10 --difficulty hard --length 12 --seed 408 --lang zh --key answers "+flags)
}

func (b *bench) measure() {
	fmt.Println("| Command | Time | Peak memory | Against the first of its group |\n| --- | --- | --- | --- |")
	b.againstTypst("100 copies", "--copies 100")
	b.againstTypst("1 copy", "--copies 1")
	b.compare(*runs, b.generate("100 students, one file, without marks", "--roster class.txt --scan=false"),
		b.generate("the same with `--split`", "--roster class.txt --scan=false --split"), b.generate("one file, with marks for scans", "--roster class.txt"))
	b.compare(*runs, b.generate("100 copies", "--copies 100"), b.generate("1,000 copies", "--copies 1000"))
	b.compare(30**runs, command{name: "an empty Go program", args: []string{b.program("empty")}},
		b.kmpdrill("`solve`", "solve abaabcac"), b.kmpdrill("`check`", "check abaabcac --next 01122312"))
	million := b.kmpdrill("`solve`, a million characters", "solve -")
	million.stdin = "million.txt"
	b.compare(*runs, million)
	if *long {
		b.compare(1, b.generate("1,000 copies, full keys", "--copies 1000 --key full"), b.generate("10,000 copies, full keys", "--copies 10000 --key full"))
	}
	b.firstRuns()
}
