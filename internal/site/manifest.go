package main

import (
	"encoding/json"
	"strings"

	"kmpdrill/internal/wording"
)

// description says what the site is, in every language.
func description() string {
	var all []string
	for _, language := range languages() {
		all = append(all, wording.In(language).String("web.site.about"))
	}
	return strings.Join(all, " ")
}

// manifest lets the site be added to the home screen.
func manifest(version string) ([]byte, error) {
	type icon struct {
		Source  string `json:"src"`
		Sizes   string `json:"sizes"`
		Type    string `json:"type"`
		Purpose string `json:"purpose"`
	}
	return json.MarshalIndent(struct {
		Name        string `json:"name"`
		Description string `json:"description"`
		Start       string `json:"start_url"`
		Scope       string `json:"scope"`
		Display     string `json:"display"`
		Background  string `json:"background_color"`
		Theme       string `json:"theme_color"`
		Icons       []icon `json:"icons"`
	}{
		Name: "kmpdrill", Description: description(), Start: address("solve"),
		Scope: "./", Display: "standalone", Background: "#f5f4f0", Theme: "#1d4b96",
		Icons: []icon{
			{version + "/icon-192.png", "192x192", "image/png", "any"},
			{version + "/icon-512.png", "512x512", "image/png", "any"},
			{version + "/icon-square.png", "512x512", "image/png", "maskable"},
		},
	}, "", "  ")
}
