package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"slices"
	"strings"
	"testing"
)

func TestDocumentsHoldTheLicences(t *testing.T) {
	t.Chdir("../..")
	files, err := documents("windows/arm64")
	if err != nil {
		t.Fatal(err)
	}
	holds := func(prefix, text string) bool {
		return slices.ContainsFunc(files, func(f file) bool { return strings.HasPrefix(f.name, prefix) && bytes.Contains(f.data, []byte(text)) })
	}
	for prefix, text := range map[string]string{
		"LICENSE": "Permission", "docs/install.md": "completion", "docs/exercises.zh.md": "题目文件", "licences/go/LICENSE": "The Go Authors",
		"licences/fonts/NotoSansSC": "OPEN FONT LICENSE", "licences/fonts/GoMono": "Bigelow",
		"licences/github.com/jung-kurt/gofpdf@": "MIT", "licences/gopkg.in/yaml.v3@": "Apache",
	} {
		if !holds(prefix, text) {
			t.Errorf("no %s says %q", prefix, text)
		}
	}
	if holds("licences/github.com/rogpeppe", "") {
		t.Error("a module that only the tests use is listed")
	}
}

func TestArchivesKeepTheProgramExecutable(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	check := func(name string, info fs.FileInfo, content io.Reader) {
		t.Helper()
		if data, _ := io.ReadAll(content); name != "k/program" || info.Mode() != 0o755 || !info.ModTime().Equal(epoch) || string(data) != "code" {
			t.Errorf("got %s, %v, %v: %q", name, info.Mode(), info.ModTime(), data)
		}
	}
	files := []file{{"program", []byte("code"), true}}

	a, err := zipped("k", files, epoch)
	must(err)
	z, err := zip.NewReader(bytes.NewReader(a.data), int64(len(a.data)))
	must(err)
	content, err := z.File[0].Open()
	must(err)
	check(z.File[0].Name, z.File[0].FileInfo(), content)

	a, err = tarred("k", files)
	must(err)
	plain, err := gzip.NewReader(bytes.NewReader(a.data))
	must(err)
	r := tar.NewReader(plain)
	header, err := r.Next()
	must(err)
	check(header.Name, header.FileInfo(), r)
}
