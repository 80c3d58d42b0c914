package cli

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"kmpdrill/internal/problem"
)

// interruptible returns a context that Ctrl-C cancels, so that a command can
// tidy up. A second Ctrl-C ends the program at once.
func interruptible() (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// endAtInterrupt is for a command that may take a while, but writes no files
// unless it has called the function that this returns.
func (p *program) endAtInterrupt() (release func() bool) {
	ctx, _ := interruptible() // it lasts as long as the program
	return context.AfterFunc(ctx, func() {
		p.report(problem.New("error.stopped"))
		os.Exit(failure)
	})
}
