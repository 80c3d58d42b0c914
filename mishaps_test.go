//go:build unix

package main

import (
	"bufio"
	"bytes"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// What a script cannot arrange: signals, pipes, limits and other processes.

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// A process is kmpdrill at work in a folder. The shell may first set its limits.
type process struct {
	*exec.Cmd
	stderr bytes.Buffer
}

func prepare(t *testing.T, dir, line string) *process {
	p := &process{Cmd: exec.CommandContext(t.Context(), "sh", "-c", strings.Replace(line, "kmpdrill", "exec kmpdrill --lang en", 1))}
	p.Dir, p.Stderr = dir, &p.stderr
	return p
}

func (p *process) wantFailure(t *testing.T, message string) {
	t.Helper()
	_ = p.Wait() // the status tells
	if p.ProcessState.ExitCode() != 2 || !strings.Contains(p.stderr.String(), message) {
		t.Errorf("got %v and %q, want status 2 and %q", p.ProcessState, p.stderr.String(), message)
	}
}

// contents returns the files under a folder.
func contents(t *testing.T, dir string) map[string]string {
	files := map[string]string{}
	must(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(path)
		files[strings.TrimPrefix(path, dir)] = string(data)
		return err
	}))
	return files
}

const (
	shortRun = "kmpdrill generate --random 2 --seed 1"
	longRun  = "kmpdrill generate --pattern abaabcacab --copies 10000 --key full --split"
)

// used returns a folder in which a run has been made, and a check that it is still so.
func used(t *testing.T) (dir string, wantUnchanged func()) {
	dir = t.TempDir()
	must(t, prepare(t, dir, shortRun).Run())
	before := contents(t, dir)
	return dir, func() {
		t.Helper()
		if after := contents(t, dir); !maps.Equal(before, after) {
			t.Errorf("the folder has changed: %d files, of %d before", len(after), len(before))
		}
	}
}

// writing starts a long run, and returns once it is writing.
func writing(t *testing.T, dir string) *process {
	p := prepare(t, dir, longRun)
	must(t, p.Start())
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		if begun, _ := filepath.Glob(filepath.Join(dir, "out", ".kmpdrill-tmp", "new", "*")); len(begun) > 0 {
			return p
		}
	}
	t.Fatal("the run wrote nothing")
	return nil
}

func TestAFullDisk(t *testing.T) {
	dir, wantUnchanged := used(t)
	p := prepare(t, dir, "ulimit -f 4; kmpdrill generate --random 3")
	must(t, p.Start())
	p.wantFailure(t, "practice-worksheet.pdf: the disk is full")
	wantUnchanged()
}

func TestAnUnwritableFolder(t *testing.T) {
	if os.Geteuid() == 0 {
		t.Skip("root may write anywhere")
	}
	dir, wantUnchanged := used(t)
	records := filepath.Join(dir, "out", "records") // so that it fails late, in the commit
	must(t, os.Chmod(records, 0o555))
	p := prepare(t, dir, "kmpdrill generate --random 3")
	must(t, p.Start())
	p.wantFailure(t, "not allowed to write")
	wantUnchanged()
	must(t, os.Chmod(records, 0o755))
}

func TestAClosedPipe(t *testing.T) {
	for _, line := range []string{"solve abab", "solve abab --format json", "match ab abab", "check ab --next 00", "--help", "practice", "init -"} {
		r, w, err := os.Pipe()
		must(t, err)
		must(t, r.Close())
		p := prepare(t, t.TempDir(), "kmpdrill "+line)
		p.Stdout = w
		must(t, p.Start())
		p.wantFailure(t, "closed the pipe")
		must(t, w.Close())
	}
}

func TestCtrlCWhileWriting(t *testing.T) {
	dir, wantUnchanged := used(t)
	p := writing(t, dir)
	must(t, p.Process.Signal(os.Interrupt))
	p.wantFailure(t, "interrupted; earlier files are as they were")
	wantUnchanged()
}

func TestCtrlCWhileReading(t *testing.T) {
	p := prepare(t, t.TempDir(), "kmpdrill solve -")
	typing, err := p.StdinPipe()
	must(t, err)
	must(t, p.Start())
	_, err = typing.Write(bytes.Repeat([]byte("a"), 4<<20)) // more than a pipe holds, so it has begun
	must(t, err)
	must(t, p.Process.Signal(os.Interrupt))
	p.wantFailure(t, "interrupted")
}

func TestASecondRunWaitsAndTidiesUpAfterAKill(t *testing.T) {
	dir, wantUnchanged := used(t)
	first := writing(t, dir)
	must(t, first.Process.Signal(syscall.SIGSTOP))
	second := prepare(t, dir, shortRun)
	second.Stderr = nil
	notes, err := second.StderrPipe()
	must(t, err)
	must(t, second.Start())
	if note, _ := bufio.NewReader(notes).ReadString('\n'); !strings.Contains(note, "waiting for it") {
		t.Errorf("got %q", note)
	}
	must(t, first.Process.Kill())
	_ = first.Wait() // it has been killed
	must(t, second.Wait())
	wantUnchanged()
}
