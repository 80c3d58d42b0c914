package problem

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the choice that typed is most likely a slip of the pen for.
func Nearest(typed string, choices []string) (nearest string, ok bool) {
	typed = strings.ToLower(Short(typed))
	length := utf8.RuneCountInString(typed)
	tooFar := min(length, 3+length/8)
	if length <= 3 {
		tooFar = min(tooFar, 2)
	}
	for _, choice := range choices {
		distance := levenshtein.ComputeDistance(typed, choice)
		if distance == 2 && swapped(typed, choice) {
			distance = 1
		}
		if distance < tooFar {
			nearest, tooFar, ok = choice, distance, true
		}
	}
	for _, choice := range choices {
		shortened := length >= 3 && strings.HasPrefix(choice, typed)
		lengthened := len(choice) >= 4 && strings.HasPrefix(typed, choice)
		if !ok && (shortened || lengthened) {
			return choice, true
		}
	}
	return nearest, ok
}

// swapped reports whether two neighbouring letters have changed places, which
// is one slip of the fingers but two edits.
func swapped(typed, choice string) bool {
	for i := 1; i < len(typed); i++ {
		if typed[:i-1]+typed[i:i+1]+typed[i-1:i]+typed[i+1:] == choice {
			return true
		}
	}
	return false
}

// Suggest sets the cure to the choices, and the nearest of them if one is near.
func (p *Problem) Suggest(typed string, choices []string) *Problem {
	if nearest, ok := Nearest(typed, choices); ok {
		return p.WithHint("hint.nearest", nearest, choices)
	}
	return p.WithHint("hint.choices", choices)
}

// Names returns the names of a set of named constants.
func Names[T ~string](values []T) []string {
	names := make([]string, len(values))
	for i, v := range values {
		names[i] = string(v)
	}
	return names
}

// OneOf returns the choice that typed names, in any letter case and with _ or
// a space for -. What says what is being chosen.
func OneOf[T ~string](what, typed string, choices []T) (T, *Problem) {
	name := strings.NewReplacer("_", "-", " ", "-").Replace(strings.TrimSpace(typed))
	for _, choice := range choices {
		if strings.EqualFold(name, string(choice)) {
			return choice, nil
		}
	}
	return "", New("value.unknown", what, Short(typed)).Suggest(name, Names(choices))
}

// Unknown complains of a value that is neither empty nor one of the choices.
func Unknown[T ~string](key string, value T, choices []T) List {
	if value == "" || slices.Contains(choices, value) {
		return nil
	}
	typed := Short(string(value))
	return List{New("value.unknown", key, typed).Suggest(typed, Names(choices))}
}
