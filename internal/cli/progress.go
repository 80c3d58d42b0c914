package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/rivo/uniseg"
	"golang.org/x/term"

	"kmpdrill/internal/progress"
)

// A bar shows on a terminal how far some work is, once it has taken a second.
type bar struct {
	mutex sync.Mutex
	out   io.Writer
	width int // of what is showing
}

// watch returns a context for work that the bar follows until stop is called.
func (b *bar) watch(ctx context.Context, label string) (watched context.Context, stop func()) {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return ctx, func() {}
	}
	b.out = os.Stderr
	ctx, meter := progress.Watch(ctx)
	done := make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() {
		for wait := time.Second; ; wait = time.Second / 10 {
			select {
			case <-done:
				b.clear()
				return
			case <-time.After(wait):
				b.draw(label, meter.Done())
			}
		}
	})
	return ctx, sync.OnceFunc(func() { close(done); drawing.Wait() })
}

// draw uses no escape sequences, and so works on any terminal.
func (b *bar) draw(label string, done float64) {
	const cells = 20
	b.mutex.Lock()
	defer b.mutex.Unlock()
	line := fmt.Sprintf("%s [%-*s] %3d%%", label, cells, strings.Repeat("#", int(done*cells)), int(done*100))
	fmt.Fprint(b.out, "\r"+line)
	b.width = uniseg.StringWidth(line)
}

// clear makes way for a message.
func (b *bar) clear() {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.width > 0 {
		fmt.Fprint(b.out, "\r"+strings.Repeat(" ", b.width)+"\r")
		b.width = 0
	}
}
