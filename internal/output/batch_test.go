package output_test

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"kmpdrill/internal/output"
)

// files maps paths, with slashes, to contents.
type files map[string]string

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func folder(t *testing.T, content files) string {
	dir := t.TempDir()
	for name, text := range content {
		path := filepath.Join(dir, name)
		must(t, os.MkdirAll(filepath.Dir(path), 0o777))
		must(t, os.WriteFile(path, []byte(text), 0o666))
	}
	return dir
}

func wantFiles(t *testing.T, dir string, want files) {
	t.Helper()
	got := files{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		got[name] = string(data)
		return err
	}))
	if !maps.Equal(got, want) {
		t.Errorf("the folder holds %v, want %v", got, want)
	}
}

func open(t *testing.T, dir string, content files) *output.Batch {
	t.Helper()
	b, err := output.Open(t.Context(), dir, func() { t.Error("had to wait") })
	must(t, err)
	for name, text := range content {
		must(t, b.Add(name, writing(text, nil)))
	}
	return b
}

func writing(text string, result error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return errors.Join(err, result)
	}
}

func TestCommitReplacesItsFilesOnly(t *testing.T) {
	dir := folder(t, files{"key": "old", "notes": "mine"})
	b := open(t, dir, files{"key": "new", "records/A": "new"})
	must(t, b.Commit())
	b.Close()
	wantFiles(t, dir, files{"key": "new", "notes": "mine", "records/A": "new"})
}

func TestAFailedWriteLeavesFilesWhole(t *testing.T) {
	before, failure := files{"key": "old", "sheet": "old"}, errors.New("failed")
	dir := folder(t, before)
	b := open(t, dir, files{"sheet": "new"})
	if err := b.Add("key", writing("half", failure)); !errors.Is(err, failure) {
		t.Errorf("got %v", err)
	}
	b.Close()
	wantFiles(t, dir, before)
}

func TestAFailedCommitIsUndone(t *testing.T) {
	before := files{"key": "old", "records": "a file where a folder must go", "sheet": "old"}
	dir := folder(t, before)
	b := open(t, dir, files{"key": "new", "records/A": "new", "sheet": "new"})
	if b.Commit() == nil {
		t.Error("the commit succeeded")
	}
	b.Close()
	wantFiles(t, dir, before)
}

func TestTheNextBatchTidiesUpAfterAKilledOne(t *testing.T) {
	const stage = ".kmpdrill-tmp/"
	finished := files{"key": "new", "sheet": "new"}
	for name, c := range map[string]struct{ left, want files }{
		"writing":    {files{"key": "old", "sheet": "old", stage + "new/key": "ha"}, files{"key": "old", "sheet": "old"}},
		"moving out": {files{stage + "old/key": "old", "sheet": "old", stage + "ready/key": "new", stage + "ready/sheet": "new"}, finished},
		"moving in":  {files{stage + "old/key": "old", stage + "old/sheet": "old", "key": "new", stage + "ready/sheet": "new"}, finished},
	} {
		t.Run(name, func(t *testing.T) {
			dir := folder(t, c.left)
			open(t, dir, nil).Close()
			wantFiles(t, dir, c.want)
		})
	}
}

func TestKeepNeverReplaces(t *testing.T) {
	dir := folder(t, files{"A": "first"})
	b := open(t, dir, nil)
	must(t, b.Keep("A", []byte("first")))
	if b.Keep("A", []byte("second")) == nil {
		t.Error("took other contents")
	}
	must(t, b.Commit())
	b.Close()
	wantFiles(t, dir, files{"A": "first"})
}

func TestBatchesTakeTurns(t *testing.T) {
	dir := t.TempDir()
	first := open(t, dir, files{"key": "first", "sheet": "first"})

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := output.Open(ctx, dir, cancel); !errors.Is(err, context.Canceled) {
		t.Fatalf("giving up the wait: got %v", err)
	}

	second, err := output.Open(t.Context(), dir, func() {
		must(t, first.Commit())
		first.Close()
	})
	must(t, err)
	must(t, second.Add("key", writing("second", nil)))
	must(t, second.Commit())
	second.Close()
	wantFiles(t, dir, files{"key": "second", "sheet": "first"})
}

func TestSafeName(t *testing.T) {
	for name, want := range map[string]string{
		"第4章 作业（一）": "第4章 作业（一）", "../a/b": "_a_b", `a:b*c?\`: "a_b_c__", "": "_", "..": "_",
		"a" + strings.Repeat("串", 60): "a" + strings.Repeat("串", 39),
	} {
		if got := output.SafeName(name); got != want {
			t.Errorf("SafeName(%q) = %q, want %q", name, got, want)
		}
	}
}
