package main

import (
	"crypto/sha256"
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"

	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/web/static"
)

//go:embed browser
var browser embed.FS

func source(name string) []byte {
	data, err := browser.ReadFile("browser/" + name)
	if err != nil {
		panic(err) // a name in this package is misspelt
	}
	return data
}

// A folder is files by name, with / between folders.
type folder map[string][]byte

func (f folder) names() []string { return slices.Sorted(maps.Keys(f)) }

// A plan tells the scripts what the site has; browser/plan.d.ts describes it.
type plan struct {
	Version string                `json:"version"`
	Program string                `json:"program"`
	Modules map[string]modulePlan `json:"modules"`
	Routes  []routePlan           `json:"routes"`
}

type modulePlan struct {
	File     string `json:"file"`
	Packed   int    `json:"packed"`
	Plain    int    `json:"plain"`
	OnDemand bool   `json:"onDemand"`
}

type routePlan struct {
	Name    string `json:"name"`
	Post    bool   `json:"post"`
	Address string `json:"address"`
	Module  string `json:"module"`
}

// assemble returns the site. All that a page loads lies in a folder named after
// a hash of everything, so no cache can give it a file of another version.
func assemble(c compilation, program string) (folder, error) {
	draft, err := assembleAs("", c, program)
	if err != nil {
		return nil, err
	}
	hash := sha256.New()
	for _, name := range draft.names() {
		fmt.Fprintf(hash, "%s %x\n", name, sha256.Sum256(draft[name]))
	}
	site, err := assembleAs(fmt.Sprintf("v-%.6x", hash.Sum(nil)), c, program)
	if err != nil {
		return nil, err
	}
	maps.Copy(site, c.licences)
	site["licences/fflate/LICENSE"] = source("fflate/LICENSE")
	site[".nojekyll"] = nil // GitHub Pages is to publish the files as they are
	return site, nil
}

func assembleAs(version string, c compilation, program string) (folder, error) {
	p := plan{Version: version, Program: program, Modules: map[string]modulePlan{}}
	for _, part := range c.parts {
		p.Modules[part.name] = modulePlan{version + "/" + part.name + ".wasm.gz", len(part.packed), part.size, part.onDemand}
		for _, route := range part.Routes {
			p.Routes = append(p.Routes, routePlan{route.Name, route.Post, address(route.Name), part.name})
		}
	}
	loaded, err := assets(c.runtime)
	if err != nil {
		return nil, err
	}
	site, err := shells(c.parts, p, loaded)
	if err != nil {
		return nil, err
	}
	for name, data := range loaded {
		site[version+"/"+name] = data
	}
	if site["manifest.webmanifest"], err = manifest(version); err != nil {
		return nil, err
	}
	if site["sw.js"], err = serviceWorker(p, site.names()); err != nil {
		return nil, err
	}
	for _, part := range c.parts {
		site[p.Modules[part.name].File] = part.packed
	}
	return site, nil
}

func address(route string) string { return (&pages.Host{Site: true}).Address(route) }

// assets returns the server's scripts and styles, and beside them the site's own.
func assets(runtime []byte) (folder, error) {
	files := folder{"wasm_exec.js": runtime, "worker.js": source("workers/worker.js"), "fflate.js": source("fflate/fflate.js")}
	own, _ := fs.Glob(browser, "browser/page/*") // the pattern is well formed
	for _, name := range own {
		files[path.Base(name)] = source("page/" + path.Base(name))
	}
	for _, name := range static.Names() {
		if _, taken := files[name]; taken {
			return nil, fmt.Errorf("both internal/web/static and the site have a file %s; rename one", name)
		}
		data, err := static.Read(name)
		if err != nil {
			return nil, err
		}
		files[name] = data
	}
	return files, nil
}

// serviceWorker differs with each version, which is how a browser learns of one.
func serviceWorker(p plan, files []string) ([]byte, error) {
	stock, err := json.Marshal(struct {
		plan
		Files []string `json:"files"`
	}{p, files})
	return fmt.Appendf(nil, "const stock = %s;\n%s", stock, source("workers/sw.js")), err
}
