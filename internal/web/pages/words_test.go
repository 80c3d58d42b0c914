package pages

import (
	"slices"
	"testing"

	"kmpdrill/internal/wording"
)

func TestRewordingsFitWhatTheyReplace(t *testing.T) {
	w := wording.In("en")
	for _, key := range w.Keys("web.instead.", "web.cure.") {
		if !w.Has(replaced(key)) || !slices.Equal(w.Params(key), w.Params(replaced(key))) {
			t.Errorf("%s takes %v, and %s %v", key, w.Params(key), replaced(key), w.Params(replaced(key)))
		}
	}
	for _, key := range w.Keys(onSite) {
		if other := replacedOnSite(key); !w.Has(other) || !slices.Equal(w.Params(key), w.Params(other)) {
			t.Errorf("%s takes %v, and %s %v", key, w.Params(key), other, w.Params(other))
		}
	}
}
