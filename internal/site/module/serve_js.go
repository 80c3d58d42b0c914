package module

import (
	"cmp"
	"net/url"
	"os"
	"runtime/debug"
	"syscall/js"

	"kmpdrill/internal/web/pages"
)

// Serve hands worker.js a function that answers calls, and never returns.
// The program's arguments are those of [Module.Host].
func (m Module) Serve() {
	// The collector has no thread of its own here, so each of its rounds holds up an answer.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(256 << 20)
	host := m.Host(os.Args[1], os.Args[2])
	js.Global().Call("serving", js.FuncOf(func(_ js.Value, args []js.Value) any {
		call, done := readCall(args[0]), args[1]
		// A function that JavaScript calls must not block, as looking for a font does.
		go func() { done.Invoke(written(m.Answer(host, call))) }()
		return nil
	}))
	select {}
}

func readCall(v js.Value) Call {
	call := Call{
		Route: v.Get("route").String(), Post: v.Get("post").Bool(), Partial: v.Get("partial").Bool(), Query: v.Get("query").String(),
		Fields: url.Values{}, Uploads: map[string]pages.Upload{},
	}
	for _, tag := range items(v.Get("languages")) {
		call.Languages = append(call.Languages, tag.String())
	}
	for _, field := range items(v.Get("fields")) {
		call.Fields.Add(field.Get("name").String(), field.Get("value").String())
	}
	for _, upload := range items(v.Get("uploads")) {
		data := make([]byte, upload.Get("data").Length())
		js.CopyBytesToGo(data, upload.Get("data"))
		call.Uploads[upload.Get("name").String()] = pages.Upload{Name: upload.Get("file").String(), Data: data}
	}
	return call
}

func items(array js.Value) []js.Value {
	all := make([]js.Value, array.Length())
	for i := range all {
		all[i] = array.Index(i)
	}
	return all
}

func written(reply pages.Reply) js.Value {
	headers := js.Global().Get("Object").New()
	for name, value := range reply.Header {
		headers.Set(name, value)
	}
	body := js.Global().Get("Uint8Array").New(len(reply.Body))
	js.CopyBytesToJS(body, reply.Body)
	return js.ValueOf(map[string]any{"status": cmp.Or(reply.Status, 200), "headers": headers, "body": body})
}
