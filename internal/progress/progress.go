// Package progress lets long work say how far it is, through its context.
// Without a meter in the context, that costs nothing.
package progress

import (
	"context"
	"sync"
)

// A Meter holds the fraction of some work that is done.
type Meter struct {
	whole *Meter
	share float64 // of the whole

	mutex sync.Mutex
	done  float64
}

type key struct{}

// Watch returns a context whose work is counted on a new meter.
func Watch(ctx context.Context) (context.Context, *Meter) {
	m := &Meter{}
	return context.WithValue(ctx, key{}, m), m
}

// Part returns a context for that share of the work. Advancing it by 1 completes
// it, however far it had come.
func Part(ctx context.Context, share float64) context.Context {
	whole, ok := ctx.Value(key{}).(*Meter)
	if !ok {
		return ctx
	}
	return context.WithValue(ctx, key{}, &Meter{whole: whole, share: share})
}

// Advance notes that a further fraction of the context's work is done.
func Advance(ctx context.Context, fraction float64) {
	m, _ := ctx.Value(key{}).(*Meter)
	for ; m != nil; m = m.whole {
		m.mutex.Lock()
		fraction = min(fraction, 1-m.done)
		m.done += fraction
		m.mutex.Unlock()
		fraction *= m.share
	}
}

// Done returns a number from 0 to 1.
func (m *Meter) Done() float64 {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.done
}
