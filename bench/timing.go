package main

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"
)

// A bench works in a folder of its own, and does nothing after its first error.
type bench struct {
	dir string
	err error
}

type command struct {
	name, dir, stdin string
	args, env        []string
	stdout           io.Writer
	before           func() // runs before each timed run
}

func (b *bench) write(name, content string) {
	b.err = cmp.Or(b.err, os.WriteFile(filepath.Join(b.dir, name), []byte(content), 0o666))
}

// copy streams, since a child's peak memory starts from the benchmark's own.
func (b *bench) copy(from, name string) {
	source, err := os.Open(from)
	if b.err = cmp.Or(b.err, err); err != nil {
		return
	}
	defer source.Close()
	target, err := os.Create(filepath.Join(b.dir, name))
	if err == nil {
		_, err = io.Copy(target, source)
		err = cmp.Or(err, target.Close())
	}
	b.err = cmp.Or(b.err, err)
}

func (b *bench) output(c command) string {
	var out bytes.Buffer
	c.stdout = &out
	b.run(c)
	return out.String()
}

// run returns the wall time, and the peak memory in bytes where that is known.
func (b *bench) run(c command) (time.Duration, int64) {
	if b.err != nil {
		return 0, 0
	}
	var stderr bytes.Buffer
	process := exec.Command(c.args[0], c.args[1:]...)
	process.Dir, process.Stdout, process.Stderr = cmp.Or(c.dir, b.dir), c.stdout, &stderr
	process.Env = append(process.Environ(), c.env...)
	if c.stdin != "" {
		file, err := os.Open(filepath.Join(b.dir, c.stdin))
		if b.err = err; err != nil {
			return 0, 0
		}
		defer file.Close()
		process.Stdin = file
	}
	start := time.Now()
	if err := process.Run(); err != nil {
		b.err = fmt.Errorf("%v: %w\n%s", c.args, err, &stderr)
		return 0, 0
	}
	return time.Since(start), peakMemory(process.ProcessState)
}

// compare runs the commands in turn, so that a busy moment hits all alike, and
// each into an empty output folder.
func (b *bench) compare(runs int, commands ...command) {
	times, peaks := make([][]time.Duration, len(commands)), make([]int64, len(commands))
	for range runs {
		for i, c := range commands {
			b.err = cmp.Or(b.err, os.RemoveAll(filepath.Join(b.dir, "out")))
			if c.before != nil {
				c.before()
			}
			took, peak := b.run(c)
			times[i], peaks[i] = append(times[i], took), max(peaks[i], peak)
		}
	}
	median := func(i int) float64 { return slices.Sorted(slices.Values(times[i]))[runs/2].Seconds() }
	if b.err != nil {
		return
	}
	fmt.Printf("| **%s** | %s | %d MB | |\n", commands[0].name, rounded(median(0)), peaks[0]/1e6)
	for i := 1; i < len(commands); i++ {
		fmt.Printf("| %s | %s | %d MB | %.1f× |\n", commands[i].name, rounded(median(i)), peaks[i]/1e6, median(i)/median(0))
	}
}

func rounded(seconds float64) string {
	switch {
	case seconds < 0.01:
		return fmt.Sprintf("%.1f ms", 1000*seconds)
	case seconds < 1:
		return fmt.Sprintf("%.0f ms", 1000*seconds)
	case seconds < 10:
		return fmt.Sprintf("%.2f s", seconds)
	}
	return fmt.Sprintf("%.1f s", seconds)
}
