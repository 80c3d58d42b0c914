package pages

import (
	"strings"
	"sync"
)

// onSite starts the key of an entry that stands in for another on the static
// site, where there is no server to speak of.
const onSite = "web.on-site."

var siteWords sync.Map // Words, by language

// OnSite returns the words for the static site.
func (w Words) OnSite() Words {
	if known, ok := siteWords.Load(w.Language); ok {
		return known.(Words)
	}
	texts := map[string]string{}
	for _, key := range w.Keys(onSite) {
		texts[replacedOnSite(key)] = w.Source(key)
	}
	all := Words{w.With(texts)}
	siteWords.Store(w.Language, all)
	return all
}

// replacedOnSite takes web.on-site.cure.KEY for KEY.hint.
func replacedOnSite(key string) string {
	key = strings.TrimPrefix(key, onSite)
	if cause, ok := strings.CutPrefix(key, "cure."); ok {
		return cause + ".hint"
	}
	return key
}

// FrameOnly reports whether the page is to show a download's progress in place of its content.
func (p page) FrameOnly() bool { return p.host.FrameOnly }

// Program returns where the static site sends those who need the program, if it was told.
func (p page) Program() string { return p.host.Program }
