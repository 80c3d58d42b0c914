package desk

import (
	"database/sql"
	"database/sql/driver"
	"encoding/json"
	"fmt"
	"strings"
	"time"
)

// A moment is a time in a column.
type moment struct{ *time.Time }

func (m moment) Value() (driver.Value, error) {
	if m.IsZero() {
		return int64(0), nil
	}
	return m.UnixMilli(), nil
}

func (m moment) Scan(stored any) error {
	if milliseconds, _ := stored.(int64); milliseconds != 0 {
		*m.Time = time.UnixMilli(milliseconds)
	}
	return nil
}

// An asJSON is a value that a column holds as JSON.
type asJSON[T any] struct{ value *T }

func jsonOf[T any](value *T) asJSON[T] { return asJSON[T]{value} }

func (j asJSON[T]) Value() (driver.Value, error) {
	data, err := json.Marshal(j.value)
	return string(data), err
}

func (j asJSON[T]) Scan(stored any) error {
	text, ok := stored.(string)
	if !ok {
		return fmt.Errorf("a %T in place of JSON", stored)
	}
	return json.Unmarshal([]byte(text), j.value)
}

// lines reads a list that is stored with an item on each line.
type lines []string

func (l *lines) Scan(value any) error {
	var text sql.NullString
	err := text.Scan(value)
	*l = strings.FieldsFunc(text.String, func(r rune) bool { return r == '\n' })
	return err
}
