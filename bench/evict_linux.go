package main

import (
	"cmp"
	"os"

	"golang.org/x/sys/unix"
)

// evict drops a file from the page cache, which lets go only of what is on the disk.
func evict(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	return cmp.Or(file.Sync(), unix.Fadvise(int(file.Fd()), 0, 0, unix.FADV_DONTNEED))
}
