// Teaching is the static site's heavy module.
package main

import (
	"kmpdrill/internal/site/module"
	"kmpdrill/internal/web/teaching"
)

func main() { module.Module{Markup: teaching.Markup, Routes: teaching.RoutesWithoutDesk()}.Serve() }
