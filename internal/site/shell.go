package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"html/template"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"kmpdrill/internal/site/module"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
)

// A shell is the file of a page. It has the page's frame in each language, and
// starts the download of what renders the rest.
type shell struct {
	Plan    plan
	Route   string
	Frames  []frame  // the first is for a reader of none of the languages
	Styles  []string // addresses
	Scripts []string
	Start   template.JS
	Policy  string
}

// Description is for search engines and chat apps, which read the file and run nothing.
func (shell) Description() string { return description() }

// A frame is a page as the server's templates render it, less its content.
type frame struct {
	pages.Words
	Title, Class string
	Body         template.HTML
}

// shells returns a file for each route that is a page.
func shells(parts []part, p plan, assets folder) (folder, error) {
	markup, err := template.New("").Parse(string(source("shell.html")))
	if err != nil {
		return nil, err
	}
	files, start := folder{}, source("start.js")
	for _, part := range parts {
		host := part.Host(p.Version, p.Program)
		host.FrameOnly = true
		for _, route := range part.Routes {
			if route.Post || strings.Contains(route.Name, "/") {
				continue
			}
			// html/template would drop the comments of a script in the markup, and the policy has the hash of the whole.
			s := shell{Plan: p, Route: route.Name, Start: template.JS(start), Policy: policy(start), Scripts: []string{p.Version + "/site-boot.js"}}
			for _, language := range languages() {
				if err := s.add(language, part.Answer(host, module.Call{Route: route.Name, Query: "lang=" + language})); err != nil {
					return nil, fmt.Errorf("the page %s: %w", route.Name, err)
				}
			}
			if s.Frames == nil {
				continue
			}
			s.Scripts = withImports(s.Scripts, assets)
			var file bytes.Buffer
			if err := markup.Execute(&file, s); err != nil {
				return nil, err
			}
			files[address(route.Name)] = file.Bytes()
		}
	}
	return files, nil
}

// languages puts English first.
func languages() []string {
	others := slices.DeleteFunc(wording.Languages(), func(code string) bool { return code == wording.English })
	return append([]string{wording.English}, others...)
}

// policy keeps a page from loading or sending anything elsewhere. A PDF that the
// page makes inherits it, and the browser's viewer needs blob: and inline styles.
func policy(start []byte) string {
	hash := sha256.Sum256(start)
	return "default-src 'self' blob:; script-src 'self' 'sha256-" + base64.StdEncoding.EncodeToString(hash[:]) +
		"'; style-src 'self' 'unsafe-inline'; form-action 'self'; base-uri 'none'"
}

// add takes a frame from a reply, if that is a whole page.
func (s *shell) add(language string, reply pages.Reply) error {
	if reply.Status >= 500 {
		return fmt.Errorf("%s", reply.Body)
	}
	if !bytes.HasPrefix(reply.Body, []byte("<!DOCTYPE html>")) {
		return nil
	}
	page, err := html.Parse(bytes.NewReader(reply.Body))
	if err != nil {
		return err
	}
	f := frame{Words: pages.WordsFor(language)}
	var body strings.Builder
	for node := range page.Descendants() {
		switch {
		case is(node.Parent, "body"):
			if err := html.Render(&body, node); err != nil {
				return err
			}
		case is(node, "body"):
			f.Class = attribute(node, "class")
		case is(node.Parent, "title") && is(node.Parent.Parent, "head"):
			f.Title = node.Data
		case is(node, "link") && attribute(node, "rel") == "stylesheet":
			s.Styles = appendNew(s.Styles, attribute(node, "href"))
		case is(node, "script") && attribute(node, "src") != "":
			s.Scripts = appendNew(s.Scripts, attribute(node, "src"))
		}
	}
	f.Body = template.HTML(body.String())
	s.Frames = append(s.Frames, f)
	return nil
}

func is(node *html.Node, tag string) bool { return node.Type == html.ElementNode && node.Data == tag }

func attribute(node *html.Node, name string) string {
	for _, a := range node.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

func appendNew(list []string, item string) []string {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

var imports = regexp.MustCompile(`(?m)(?:^import |\bfrom |\bimport\()"\./([^"]+)"`)

// withImports adds what the scripts import. The shell asks for them all at once,
// where a browser would find them a round trip at a time.
func withImports(scripts []string, assets folder) []string {
	for i := 0; i < len(scripts); i++ {
		dir, name := path.Split(scripts[i])
		for _, found := range imports.FindAllSubmatch(assets[name], -1) {
			if imported := string(found[1]); assets[imported] != nil {
				scripts = appendNew(scripts, dir+imported)
			}
		}
	}
	return scripts
}
