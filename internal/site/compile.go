package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"

	"kmpdrill/internal/shipping"
	"kmpdrill/internal/site/module"
	"kmpdrill/internal/web/learning"
	"kmpdrill/internal/web/teaching"
)

const target = "js/wasm"

// A part is a module, and the program of that name in this folder.
type part struct {
	module.Module
	name     string
	onDemand bool // it is not stored for use offline until it has been used

	packed []byte // gzipped here, since a host may not
	size   int    // before that
}

func parts() []part {
	return []part{
		{name: "learning", Module: module.Module{Markup: learning.Markup, Routes: learning.Routes()}},
		{name: "teaching", Module: module.Module{Markup: teaching.Markup, Routes: teaching.RoutesWithoutDesk()}, onDemand: true},
	}
}

// A compilation is all that the site takes from the go command.
type compilation struct {
	parts    []part
	runtime  []byte // Go's wasm_exec.js, which must be of the release that compiled them
	licences folder
}

func compile() (compilation, error) {
	c := compilation{parts: parts(), licences: folder{}}
	scratch, err := os.MkdirTemp("", "kmpdrill-site")
	if err != nil {
		return c, err
	}
	defer os.RemoveAll(scratch)
	var programs []string
	for _, p := range c.parts {
		programs = append(programs, "kmpdrill/internal/site/"+p.name)
	}
	log.Print("building for ", target)
	build := slices.Concat([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", scratch}, inlining(), programs)
	if _, err := shipping.Go(target, build...); err != nil {
		return c, fmt.Errorf("go build: %w", err)
	}
	for i := range c.parts {
		if err := c.parts[i].pack(filepath.Join(scratch, c.parts[i].name)); err != nil {
			return c, err
		}
	}
	root, err := shipping.Go(target, "env", "GOROOT")
	if err != nil {
		return c, err
	}
	if c.runtime, err = os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js")); err != nil {
		return c, err
	}
	sources, err := shipping.Licences(target, programs...)
	if err != nil {
		return c, err
	}
	for name, source := range sources {
		if c.licences[name], err = os.ReadFile(source); err != nil {
			return c, err
		}
	}
	return c, nil
}

// inlining turns it off, which makes the light module an eighth smaller, but for
// the packages where most of the time goes.
func inlining() []string {
	flags := []string{"-gcflags=all=-l"}
	for _, pattern := range []string{"runtime", "internal/...", "strings", "unicode/...", "math/...", "sync/..."} {
		flags = append(flags, "-gcflags="+pattern+"=")
	}
	return flags
}

func (p *part) pack(path string) error {
	plain, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err = w.Write(plain)
	err = errors.Join(err, w.Close())
	p.packed, p.size = packed.Bytes(), len(plain)
	return err
}
