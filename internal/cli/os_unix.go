//go:build unix

package cli

import "os"

// desktopLanguage is empty: the locale's variables say it all.
func desktopLanguage() string { return "" }

func enableEscapes(*os.File) bool { return true }
