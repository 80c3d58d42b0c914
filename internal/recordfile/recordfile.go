// Package recordfile reads an exam's record in whichever encoding it has been saved since.
//
// It stands apart from exam because the tables of encodings are large, and a
// phone that only practises is not to download them.
package recordfile

import (
	"bytes"
	"unicode/utf8"

	"kmpdrill/internal/charset"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/problem"
)

// Read is [exam.ParseRecord] for the bytes of a file; name is for errors.
func Read(name string, data []byte) (*exam.Exam, error) {
	// A cut through a character would be taken for another encoding.
	if bytes.HasPrefix(data, []byte(`{"format"`)) && data[len(data)-1] >= utf8.RuneSelf {
		return nil, problem.New("record.cut").InFile(name)
	}
	text, err := charset.Decode(name, data)
	if err != nil {
		return nil, err
	}
	return exam.ParseRecord(name, []byte(text.Content))
}
