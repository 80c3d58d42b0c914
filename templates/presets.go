package templates

import "embed"

// Presets holds ready-made exercises files under presets/.
//
//go:embed presets/*.yaml
var Presets embed.FS
