package main

import (
	"cmp"
	"debug/buildinfo"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"kmpdrill/internal/shipping"
)

// siteTarget stands among the systems for the static site.
const siteTarget = "site"

const thisSystem = runtime.GOOS + "/" + runtime.GOARCH

func siteArchive(version, programURL string) (file, error) {
	scratch, err := os.MkdirTemp("", "kmpdrill-release")
	if err != nil {
		return file{}, err
	}
	defer os.RemoveAll(scratch)
	dir := filepath.Join(scratch, "site")
	if _, err := shipping.Go(thisSystem, "run", "./internal/site", "-program", programURL, dir); err != nil {
		return file{}, err
	}
	files, err := filesIn(os.DirFS(dir))
	if err != nil {
		return file{}, err
	}
	ownVersion, committed, err := describeClone(scratch)
	if err != nil {
		return file{}, err
	}
	// Not the epoch: a web server tells by a file's date and size whether it has
	// changed, and would go on telling browsers that the old version is current.
	return zipped("kmpdrill-"+cmp.Or(version, ownVersion)+"-site", files, committed)
}

func filesIn(dir fs.FS) (files []file, err error) {
	err = fs.WalkDir(dir, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(dir, name)
		files = append(files, file{name: name, data: data})
		return err
	})
	return files, err
}

// describeClone returns Go's version for the clone, and the time of its commit.
// Source without a history gets the present time.
func describeClone(scratch string) (version string, committed time.Time, err error) {
	path := filepath.Join(scratch, "stamped") // Go tells these only to a program that it builds
	if _, err := shipping.Go(thisSystem, "build", "-buildvcs=auto", "-o", path, "./internal/release"); err != nil {
		return "", committed, err
	}
	info, err := buildinfo.ReadFile(path)
	if err != nil {
		return "", committed, err
	}
	committed = time.Now().UTC()
	for _, setting := range info.Settings {
		if setting.Key == "vcs.time" {
			committed, err = time.Parse(time.RFC3339, setting.Value)
		}
	}
	return strings.Trim(info.Main.Version, "()"), committed, err
}
