package progress_test

import (
	"testing"

	"kmpdrill/internal/progress"
)

func TestPartsAddUp(t *testing.T) {
	progress.Advance(progress.Part(t.Context(), 0.5), 1) // nobody watches
	ctx, meter := progress.Watch(t.Context())
	first, second := progress.Part(ctx, 0.25), progress.Part(progress.Part(ctx, 0.5), 0.5)
	progress.Advance(first, 0.5)
	progress.Advance(first, 1)
	progress.Advance(second, 0.5)
	if done := meter.Done(); done != 0.375 {
		t.Errorf("%v is done", done)
	}
}
