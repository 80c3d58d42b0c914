// Release builds an archive of kmpdrill for each system and one of the static
// site, with the licences of all that is linked in, and a list of checksums. Run
// it in the module's root:
//
//	go run ./internal/release [-version v1.0.0] [-out dist] [-program URL] [OS/ARCH... site]
//
// The same source, version and Go give the same bytes, on any system.
package main

import (
	"bytes"
	"crypto/sha256"
	"debug/buildinfo"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"kmpdrill/internal/shipping"
)

var targets = []string{"windows/amd64", "windows/arm64", "darwin/amd64", "darwin/arm64", "linux/amd64", "linux/arm64", siteTarget}

func main() {
	log.SetFlags(0)
	version := flag.String("version", "", "the version; by default Go's for the clone's tag or commit")
	out := flag.String("out", "dist", "the folder to write to")
	programURL := flag.String("program", "", "the `URL` at which the site's readers get the program")
	flag.Parse()
	chosen := targets
	if flag.NArg() > 0 {
		chosen = flag.Args()
	}
	if err := release(*out, *version, *programURL, chosen); err != nil {
		log.Fatal("release: ", err)
	}
}

func release(out, version, programURL string, chosen []string) error {
	if !regexp.MustCompile(`^[\w.+-]*$`).MatchString(version) {
		return fmt.Errorf("the version %q cannot be part of a file name", version)
	}
	if i := slices.IndexFunc(chosen, func(t string) bool { return !slices.Contains(targets, t) }); i >= 0 {
		return fmt.Errorf("%q is none of %v", chosen[i], targets)
	}
	if _, err := os.Stat("internal/release"); err != nil {
		return errors.New("run this in the root of the module")
	}
	// Nothing is written until all is built: a new file in the clone would
	// change the version that Go gives the next program.
	var results []file
	var sums bytes.Buffer
	for _, target := range chosen {
		log.Print("building ", target)
		a, err := archiveFor(target, version, programURL)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(a.data), a.name)
		results = append(results, a)
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	for _, f := range append(results, file{name: "SHA256SUMS", data: sums.Bytes()}) {
		path := filepath.Join(out, f.name)
		if err := os.WriteFile(path, f.data, 0o666); err != nil {
			return err
		}
		fmt.Println(path)
	}
	return nil
}

func archiveFor(target, version, programURL string) (file, error) {
	if target == siteTarget {
		return siteArchive(version, programURL)
	}
	program, err := build(target, version)
	if err != nil {
		return file{}, err
	}
	if version == "" {
		info, err := buildinfo.Read(bytes.NewReader(program))
		if err != nil {
			return file{}, err
		}
		version = strings.Trim(info.Main.Version, "()")
	}
	files, err := documents(target)
	if err != nil {
		return file{}, err
	}
	folder := "kmpdrill-" + version + "-" + strings.NewReplacer("/", "-", "darwin", "macos").Replace(target)
	if strings.HasPrefix(target, "windows/") {
		return zipped(folder, append(files, file{"kmpdrill.exe", program, true}), epoch)
	}
	return tarred(folder, append(files, file{"kmpdrill", program, true}))
}

func build(target, version string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "kmpdrill-release")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "program")
	stamp := []string{"-buildvcs=auto", "-ldflags=-s -w"}
	if version != "" {
		stamp = []string{"-buildvcs=false", "-ldflags=-s -w -X kmpdrill/internal/cli.version=" + version}
	}
	if _, err := shipping.Go(target, slices.Concat([]string{"build", "-trimpath", "-o", path}, stamp, []string{"."})...); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}
