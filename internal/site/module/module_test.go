package module

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"kmpdrill/internal/web/learning"
	"kmpdrill/internal/web/pages"
)

func TestAnswer(t *testing.T) {
	m := Module{Markup: learning.Markup, Routes: append(learning.Routes(),
		Route{Name: "broken", Handle: func(*pages.Request) pages.Reply { panic("a bug") }},
		Route{Name: "echo", Post: true, Handle: func(r *pages.Request) pages.Reply {
			return pages.PlainText(fmt.Sprintf("%v %s", r.Form, r.Uploads["file"]))
		}},
	)}
	host := m.Host("v-1", "https://example.org/get")
	for _, c := range []struct {
		call   Call
		status int
		holds  string
	}{
		{Call{Route: "solve"}, 0, `src="v-1/solve.js"`},
		{Call{Route: "solve"}, 0, `href="https://example.org/get"`},
		{Call{Route: "solve"}, 0, `data-offline="Something went wrong`},
		{Call{Route: "solve", Languages: []string{"fr", "zh-TW"}}, 0, "模式串"},
		{Call{Route: "solve", Languages: []string{"zh"}, Query: "lang=en&a=%zz&pattern=xyxy"}, 0, `<html lang="en">`},
		{Call{Route: "echo", Post: true, Query: "a=1", Fields: url.Values{"a": {"2"}}, Uploads: map[string]pages.Upload{"file": {Name: "f", Data: []byte("x")}}}, 0, "map[a:[1 2]] {f x}"},
		{Call{Route: "echo", Post: true, Fields: url.Values{"a": {strings.Repeat("a", pages.MostFieldBytes+1)}}}, 413, "64 KiB"},
		{Call{Route: "echo"}, 404, "no such page"},
		{Call{Route: "broken"}, 500, "a bug"},
	} {
		if reply := m.Answer(host, c.call); reply.Status != c.status || !strings.Contains(string(reply.Body), c.holds) {
			t.Errorf("%s?%s: want %d with %q, got %d %.300s", c.call.Route, c.call.Query, c.status, c.holds, reply.Status, reply.Body)
		}
	}
}
