package limit

import (
	"context"
	"runtime"
)

type coresKey struct{}

// WithCores returns a context whose work keeps to that many cores, and so
// leaves the others to work that cannot wait.
func WithCores(ctx context.Context, cores int) context.Context {
	return context.WithValue(ctx, coresKey{}, cores)
}

// Cores returns how many goroutines the context's work may keep busy.
func Cores(ctx context.Context) int {
	if cores, ok := ctx.Value(coresKey{}).(int); ok {
		return cores
	}
	return runtime.GOMAXPROCS(0)
}
