package output_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"testing"

	"kmpdrill/internal/output"
)

func TestTheFirstErrorInTheListWins(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	first, secondFailed, thirdBegun := errors.New("first"), make(chan struct{}), make(chan struct{})
	dir := folder(t, files{"a": "old"})
	_, err := output.Write(t.Context(), dir, []output.File{
		{Name: "a", Write: func(ctx context.Context, _ io.Writer) error {
			<-secondFailed
			<-thirdBegun
			return errors.Join(ctx.Err(), first)
		}},
		{Name: "b", Write: func(context.Context, io.Writer) error {
			defer close(secondFailed)
			return errors.New("second")
		}},
		{Name: "c", Write: func(ctx context.Context, _ io.Writer) error {
			close(thirdBegun)
			<-ctx.Done()
			return ctx.Err()
		}},
	}, nil)
	if !errors.Is(err, first) || errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	wantFiles(t, dir, files{"a": "old"})
}

func TestAnInterruptedWriteChangesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	dir := folder(t, files{"a": "old"})
	_, err := output.Write(ctx, dir, []output.File{{Name: "a", Write: func(context.Context, io.Writer) error {
		cancel()
		return nil
	}}}, nil)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	wantFiles(t, dir, files{"a": "old"})
}

func BenchmarkHundredFiles(b *testing.B) {
	var list []output.File
	for i := range 100 {
		list = append(list, output.File{Name: fmt.Sprintf("sheets/%d.pdf", i), Write: output.Bytes(make([]byte, 20_000))})
	}
	dir := b.TempDir()
	for b.Loop() {
		if _, err := output.Write(b.Context(), dir, list, nil); err != nil {
			b.Fatal(err)
		}
	}
}
