// Package ooxml has what Word files and workbooks share: both are a zip of XML.
package ooxml

import (
	"archive/zip"
	"encoding/xml"
	"io"
	"strings"
	"time"
)

// Create adds an entry with a fixed date, so that equal contents give equal bytes.
func Create(archive *zip.Writer, name string) (io.Writer, error) {
	return archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)})
}

// Escape makes text safe inside an element or an attribute.
func Escape(s string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(s)) // a builder does not fail
	return b.String()
}
