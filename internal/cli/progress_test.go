package cli

import (
	"strings"
	"testing"
)

func TestTheBarLeavesNothingBehind(t *testing.T) {
	var out strings.Builder
	b := bar{out: &out}
	b.clear()
	b.draw("排版", 0.55)
	b.clear()
	b.clear()
	if want := "\r排版 [###########         ]  55%\r" + strings.Repeat(" ", 32) + "\r"; out.String() != want {
		t.Errorf("got %q, want %q", out.String(), want)
	}
}
