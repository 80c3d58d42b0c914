package main

import (
	"cmp"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// firstRuns times what a newcomer does first: print the built-in example.
func (b *bench) firstRuns() {
	cold := b.program("cold")
	b.compare(*runs, b.kmpdrill("the example", "generate"),
		command{name: "the same, cold", args: []string{cold, "generate"}, before: func() { b.install(cold) }})
	if *compile {
		goRun := command{
			name: "`go run . generate`, empty build cache", dir: ".", env: []string{"GOCACHE=" + filepath.Join(b.dir, "cache")},
			args: []string{"go", "run", ".", "generate", "--out", filepath.Join(b.dir, "out")},
		}
		b.compare(1, goRun)
		goRun.name = "`go run . generate` again"
		b.compare(*runs, goRun)
	}
}

// install makes a copy of the program that has never run, and that must be read from the disk.
func (b *bench) install(path string) {
	b.err = cmp.Or(b.err, os.RemoveAll(path))
	b.copy(b.program("kmpdrill"), filepath.Base(path))
	b.err = cmp.Or(b.err, os.Chmod(path, 0o755), evict(path))
}

func (b *bench) sizes() {
	b.run(command{dir: ".", env: []string{"CGO_ENABLED=0"}, args: []string{"go", "build", "-trimpath", "-ldflags=-s -w", "-o", b.program("released"), "."}})
	fmt.Println("\n| The program | Size | Gzipped |\n| --- | --- | --- |")
	b.size("from `go build`", "kmpdrill")
	b.size("without symbols, as it is released", "released")
}

func (b *bench) size(name, program string) {
	file, err := os.Open(b.program(program))
	if b.err = cmp.Or(b.err, err); b.err != nil {
		return
	}
	defer file.Close()
	var packed byteCount
	packer := gzip.NewWriter(&packed)
	size, err := io.Copy(packer, file)
	if b.err = cmp.Or(err, packer.Close()); b.err == nil {
		fmt.Printf("| %s | %.1f MB | %.1f MB |\n", name, float64(size)/1e6, float64(packed)/1e6)
	}
}

type byteCount int64

func (n *byteCount) Write(data []byte) (int, error) {
	*n += byteCount(len(data))
	return len(data), nil
}
