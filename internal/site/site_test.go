package main

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"kmpdrill/internal/site/module"
	"kmpdrill/internal/web/pages"
)

// standIn is a compilation with other bytes for the modules, which take long to build.
func standIn(code string) compilation {
	c := compilation{parts: parts(), runtime: []byte("// Go"), licences: folder{"licences/go/LICENSE": []byte("BSD")}}
	for i := range c.parts {
		c.parts[i].packed, c.parts[i].size = []byte(code), 100
	}
	return c
}

func assembled(t *testing.T, c compilation, program string) folder {
	t.Helper()
	site, err := assemble(c, program)
	if err != nil {
		t.Fatal(err)
	}
	return site
}

var versions = regexp.MustCompile(`v-[0-9a-f]{12}`)

func versionOf(site folder) string { return versions.FindString(string(site["sw.js"])) }

func TestEachPageHasAFileThatNamesOnlyFilesOfTheSite(t *testing.T) {
	c := standIn("code")
	site := assembled(t, c, "")
	addresses := regexp.MustCompile(`(?:href|src|data-boot)="([^"?#]+)`)
	for _, part := range c.parts {
		for _, route := range part.Routes {
			if route.Post || strings.Contains(route.Name, "/") {
				continue
			}
			name := address(route.Name)
			page := string(site[name])
			for _, want := range []string{`data-language="en"`, `data-language="zh"`, "<h1", "<progress", `"modulepreload" href="` + versionOf(site) + `/send.js"`} {
				if !strings.Contains(page, want) {
					t.Errorf("%s lacks %s", name, want)
				}
			}
			if strings.Contains(page, "⟨") || !strings.Contains(string(site["sw.js"]), `"`+name+`"`) {
				t.Errorf("%s lacks a wording, or is not kept offline", name)
			}
			for _, found := range addresses.FindAllStringSubmatch(page, -1) {
				if site[found[1]] == nil {
					t.Errorf("%s names %s", name, found[1])
				}
			}
		}
	}
}

func TestRoutesAloneDecideWhatTheSiteHas(t *testing.T) {
	c := standIn("code")
	c.parts[0].Routes = append(c.parts[0].Routes,
		module.Route{Name: "extra", Handle: func(r *pages.Request) pages.Reply { return r.Show("check", nil) }},
		module.Route{Name: "figures", Handle: func(*pages.Request) pages.Reply { return pages.PlainText("1") }},
		module.Route{Name: "extra/save", Post: true})
	site := assembled(t, c, "")
	if site["extra.html"] == nil || site["figures.html"] != nil {
		t.Errorf("the files are %v", site.names())
	}
	if want := `{"name":"extra/save","post":true,"address":"extra/save.html","module":"learning"}`; !strings.Contains(string(site["sheets.html"]), want) {
		t.Errorf("another page does not know %s", want)
	}
}

func TestTheVersionFollowsTheContent(t *testing.T) {
	site := assembled(t, standIn("code"), "")
	if !maps.EqualFunc(site, assembled(t, standIn("code"), ""), slices.Equal) {
		t.Error("two builds differ")
	}
	for _, other := range []folder{assembled(t, standIn("coda"), ""), assembled(t, standIn("code"), "https://example.org/")} {
		if versionOf(other) == versionOf(site) {
			t.Errorf("another site has the version %q too", versionOf(site))
		}
	}
}

func TestTheProgramsAddressIsOneOfTheWeb(t *testing.T) {
	for address, good := range map[string]bool{"": true, "https://example.org/a?b": true, "example.org": false, "javascript:alert(1)": false, "http://": false} {
		if err := checkProgram(address); (err == nil) != good {
			t.Errorf("%q: %v", address, err)
		}
	}
}

func contents(t *testing.T, dir string) folder {
	t.Helper()
	found := folder{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			found[name], err = os.ReadFile(filepath.Join(dir, name))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func put(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestWritingReplacesASiteAndKeepsWhatWasAdded(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new", "site")
	if err := write(t.Context(), dir, folder{"index.html": []byte("1"), "gone.html": nil, "v-1/a.js": nil}); err != nil {
		t.Fatal(err)
	}
	put(t, filepath.Join(dir, "CNAME"), "mine")
	before, second := contents(t, dir), folder{"index.html": []byte("2"), "v-2/a.js": nil}

	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	if err := write(interrupted, dir, second); err == nil || !maps.EqualFunc(before, contents(t, dir), slices.Equal) {
		t.Errorf("an interrupted run left %v: %v", contents(t, dir).names(), err)
	}

	if err := write(t.Context(), dir, second); err != nil {
		t.Fatal(err)
	}
	if after := contents(t, dir); strings.Join(after.names(), " ") != "CNAME index.html kmpdrill-site.txt v-2/a.js" || string(after["index.html"]) != "2" {
		t.Errorf("the folder holds %q", after)
	}
	if _, err := os.Stat(filepath.Join(dir, "v-1")); err == nil {
		t.Error("the earlier version's folder remains")
	}
}

func TestWritingLeavesOtherFoldersAlone(t *testing.T) {
	dir := t.TempDir()
	put(t, filepath.Join(dir, "index.html"), "my home page")
	for _, target := range []string{dir, filepath.Join(dir, "index.html")} {
		if err := run(target, ""); err == nil {
			t.Errorf("%s was taken for a site", target)
		}
	}
	if left := contents(t, dir); len(left) != 1 || string(left["index.html"]) != "my home page" {
		t.Errorf("the folder holds %q", left)
	}

	// Nor does a damaged inventory reach outside.
	inner := filepath.Join(dir, "site")
	if err := write(t.Context(), inner, folder{"a": nil}); err != nil {
		t.Fatal(err)
	}
	put(t, filepath.Join(inner, inventory), "../index.html\n")
	if err := write(t.Context(), inner, folder{"a": nil}); err == nil || contents(t, dir)["index.html"] == nil {
		t.Errorf("a file outside was removed: %v", err)
	}
}
