package study

import "time"

// A Day is a date in the learner's own calendar, written 2006-01-02.
type Day struct{ midnight time.Time }

// UnmarshalText implements encoding.TextUnmarshaler.
func (d *Day) UnmarshalText(text []byte) (err error) {
	d.midnight, err = time.Parse(time.DateOnly, string(text))
	return err
}

// MarshalText implements encoding.TextMarshaler.
func (d Day) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

func (d Day) String() string { return d.midnight.Format(time.DateOnly) }

// IsZero reports whether the day is not set.
func (d Day) IsZero() bool { return d.midnight.IsZero() }

// Since returns how many days d is after another, which may be negative.
func (d Day) Since(other Day) int { return int(d.midnight.Sub(other.midnight) / (24 * time.Hour)) }

func (d Day) plus(days int) Day { return Day{d.midnight.AddDate(0, 0, days)} }
