// Learning is the static site's light module.
package main

import (
	"kmpdrill/internal/site/module"
	"kmpdrill/internal/web/learning"
)

func main() { module.Module{Markup: learning.Markup, Routes: learning.Routes()}.Serve() }
