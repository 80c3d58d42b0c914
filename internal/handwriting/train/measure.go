package main

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"

	"kmpdrill/internal/handwriting"
	"kmpdrill/internal/handwriting/network"
	"kmpdrill/internal/handwriting/sample"
)

const cellsOnAPage = 60

// An outcome is a reading beside the truth.
type outcome struct {
	handwriting.Reading
	kind  sample.Kind
	right bool
	key   int
}

// measure reads pages of homework, and reports by kind of cell and by rule for review.
func measure(hands source, weights string, seed uint64, pages int, out io.Writer) error {
	file, err := os.ReadFile(weights)
	if err != nil {
		return err
	}
	net, err := network.Decode(file)
	if err != nil {
		return fmt.Errorf("%s: %w", weights, err)
	}
	var all []outcome
	byKind := map[sample.Kind][]outcome{}
	rng := rand.New(rand.NewPCG(seed, 1<<62)) // a stream that no training step has
	for range pages {
		page := sample.Homework(hands(rng.Uint64()), cellsOnAPage, rng)
		cells := make([]handwriting.Cell, len(page))
		for i, cell := range page {
			cells[i] = handwriting.Cell{Ink: cell.Ink, Box: cell.Box}
		}
		for i, r := range handwriting.ReadWith(net, cells) {
			o := outcome{r, page[i].Kind, page[i].Holds(r.Value, r.Empty), page[i].Key}
			all, byKind[o.kind] = append(all, o), append(byKind[o.kind], o)
		}
	}
	fmt.Fprintf(out, "%-36s %6s %9s  %s\n", "review", "cells", "reviewed", "misread without review")
	report(out, "without the key", all, func(o outcome) bool { return o.Doubtful })
	byKey := func(o outcome) bool { return o.DoubtfulGiven(o.key) }
	report(out, "with the key", all, byKey)
	for kind, name := range []string{"written", "empty", "erased", "crossed out", "corrected", "overwritten", "strange"} {
		report(out, "  "+name, byKind[sample.Kind(kind)], byKey)
	}
	return nil
}

// report counts the cells that a rule sends to review, and the errors among the rest.
func report(out io.Writer, title string, outcomes []outcome, review func(outcome) bool) {
	reviewed, misread, credited := 0, 0, 0
	for _, o := range outcomes {
		switch {
		case review(o):
			reviewed++
		case !o.right:
			misread++
			if !o.Empty && o.Value == o.key {
				credited++
			}
		}
	}
	share := 100 / float64(max(len(outcomes), 1))
	fmt.Fprintf(out, "%-36s %6d %8.2f%%  %.3f%% (%d; %d of them as the key)\n", title, len(outcomes), share*float64(reviewed), share*float64(misread), misread, credited)
}
