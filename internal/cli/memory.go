package cli

import (
	"os"
	"runtime/debug"
)

// collectLess trades memory for time in a command that makes much garbage and
// then ends. The limit has the collector work harder again in a huge run.
func collectLess() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(200)
		debug.SetMemoryLimit(600 << 20)
	}
}
