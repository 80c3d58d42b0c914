//go:build unix

package cli

import (
	"errors"
	"os"
	"os/signal"
	"syscall"
)

// desktopLanguage is empty: the locale's variables say it all.
func desktopLanguage() string { return "" }

func enableEscapes(*os.File) bool { return true }

// reportClosedPipes makes a write to one fail, where it would kill the program.
func reportClosedPipes() { signal.Ignore(syscall.SIGPIPE) }

func closedPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }
