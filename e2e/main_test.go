//go:build e2e

// Package e2e_test runs the built program, and reads its files with qpdf,
// poppler and LibreOffice, which share no code with it.
package e2e_test

import (
	"bytes"
	"encoding/json"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

var program string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "kmpdrill")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	program = filepath.Join(dir, "kmpdrill.exe")
	if out, err := exec.Command("go", "build", "-o", program, "..").CombinedOutput(); err != nil {
		log.Panicf("%v\n%s", err, out)
	}
	m.Run()
}

// run returns a command's standard output.
func run(t testing.TB, name string, args ...string) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), name, args...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	// Poppler complains of a damaged font, but exits with 0.
	if err != nil || name != program && stderr.Len() > 0 {
		t.Fatalf("%s %v: %v\n%s%s", name, args, err, out, &stderr)
	}
	return string(out)
}

// An exam is the files of a run, and what its record says was asked.
type exam struct {
	worksheet, key string
	Copies         []struct {
		Questions []struct{ Pattern, Convention string }
	}
}

// generate also has qpdf check both files.
func generate(t *testing.T, args ...string) exam {
	t.Helper()
	paths := strings.Split(strings.TrimSpace(run(t, program, append([]string{"generate", "--out", t.TempDir()}, args...)...)), "\n")
	e := exam{worksheet: paths[0], key: paths[1]}
	record, err := os.ReadFile(paths[len(paths)-1])
	if err == nil {
		err = json.Unmarshal(record, &e)
	}
	if err != nil {
		t.Fatal(err)
	}
	run(t, "qpdf", "--check", e.worksheet)
	run(t, "qpdf", "--check", e.key)
	return e
}

func text(t testing.TB, path string) string {
	t.Helper()
	return run(t, "pdftotext", "-layout", path, "-")
}
