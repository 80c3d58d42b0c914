package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"kmpdrill/internal/output"
)

// inventory lists a site's files. It tells a site from any other folder, and
// what an earlier build wrote from what its owner has added, such as CNAME.
const inventory = "kmpdrill-site.txt"

// earlierSite lists the files of the site in a folder. A folder that holds
// something else is an error; hidden files such as .git do not count.
func earlierSite(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	list, err := os.ReadFile(filepath.Join(dir, inventory))
	if !errors.Is(err, fs.ErrNotExist) {
		return strings.FieldsFunc(string(list), func(r rune) bool { return r == '\n' || r == '\r' }), err
	}
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") {
			return nil, fmt.Errorf("%s holds %s, and is not a site that this program built; name a new or empty folder", dir, entry.Name())
		}
	}
	return nil, nil
}

// write puts the site into a folder whole or not at all, then clears away what
// only the earlier version had.
func write(ctx context.Context, dir string, site folder) error {
	waiting := func() { log.Print("waiting for another run in ", dir) }
	if _, err := os.Stat(filepath.Join(dir, ".kmpdrill-tmp")); err == nil {
		// A run was killed. Opening a batch finishes or drops what it left.
		batch, err := output.Open(ctx, dir, waiting)
		if err != nil {
			return err
		}
		batch.Close()
	}
	earlier, err := earlierSite(dir)
	if err != nil {
		return err
	}
	files := []output.File{{Name: inventory, Write: output.Bytes([]byte(strings.Join(site.names(), "\n") + "\n"))}}
	for _, name := range site.names() {
		files = append(files, output.File{Name: name, Write: output.Bytes(site[name])})
	}
	if _, err := output.Write(ctx, dir, files, waiting); err != nil {
		return err
	}
	return remove(dir, slices.DeleteFunc(earlier, func(name string) bool { _, kept := site[name]; return kept }))
}

// remove deletes files, and the folders that this leaves empty.
func remove(dir string, names []string) error {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	defer root.Close()
	for _, name := range names {
		if err := root.Remove(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("the site is written, but a file of the earlier one remains: %w", err)
		}
		for parent := path.Dir(name); parent != "." && root.Remove(parent) == nil; {
			parent = path.Dir(parent)
		}
	}
	return nil
}
