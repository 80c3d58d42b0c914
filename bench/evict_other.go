//go:build !linux

package main

// evict leaves the file in the system's cache, so a cold run is only a new file's first.
func evict(string) error { return nil }
