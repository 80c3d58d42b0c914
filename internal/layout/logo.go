package layout

import (
	"bytes"
	"image"
	"image/color"
	_ "image/jpeg" // for image.Decode
	"image/png"

	"golang.org/x/image/draw"

	"kmpdrill/internal/document"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/yamlfile"
)

// A Logo stands above the title.
type Logo struct {
	PNG    []byte  `json:"png"` // opaque and of 8 bits, which every format takes
	Height float64 `json:"height"`
}

const (
	logoBytes  = 20 << 20
	logoPixels = 50_000_000
	logoDPI    = 300 // at which it is kept, so that a record stays small
)

// Picture returns a logo that has passed [Layout.Check], or nil for none.
func (l *Logo) Picture() *document.Picture {
	if l == nil {
		return nil
	}
	size, _ := png.DecodeConfig(bytes.NewReader(l.PNG))
	height := l.Height * document.Millimetre
	return &document.Picture{PNG: l.PNG, Width: height * float64(size.Width) / float64(size.Height), Height: height}
}

func (l *Logo) check() problem.List {
	if l == nil {
		return nil
	}
	picture, format := decode(l.PNG)
	if _, opaque := picture.(*image.RGBA); !opaque || format != "png" {
		return problem.List{problem.New("layout.logo", "logo", logoPixels/1_000_000)}
	}
	return logoSpan.check("height", l.Height)
}

// decode returns nil for what is no picture, or too large a one.
func decode(data []byte) (picture image.Image, format string) {
	size, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil || format != "png" && format != "jpeg" || size.Height == 0 || size.Width == 0 || size.Width > logoPixels/size.Height {
		return nil, ""
	}
	if picture, _, err = image.Decode(bytes.NewReader(data)); err != nil {
		return nil, ""
	}
	return picture, format
}

// logoKeys are a logo as it is typed.
type logoKeys struct {
	file   *yamlfile.Value
	height float64
}

var logoFields = yamlfile.Fields[logoKeys]{
	{Key: "file", Read: func(k *logoKeys, v yamlfile.Value) { k.file = &v }},
	{Key: "height", Read: func(k *logoKeys, v yamlfile.Value) { readLength(v, logoSpan, &k.height) }},
}

// readLogo reads a path, or a map with the path and a height.
func readLogo(v yamlfile.Value, folder yamlfile.Folder) *Logo {
	keys := logoKeys{file: &v, height: 14}
	if v.IsEmpty() {
		return nil
	}
	if v.IsMap() {
		keys.file = nil
		if logoFields.Read(&keys, v); keys.file == nil {
			v.Fail(problem.New("yaml.no-value", "file"))
			return nil
		}
	}
	file := *keys.file
	file.Key = v.Key
	path, data := readFile(file, folder, logoBytes)
	if path == "" {
		return nil
	}
	picture, _ := decode(data)
	var flat bytes.Buffer
	if picture == nil || png.Encode(&flat, onWhite(picture, keys.height)) != nil {
		file.Fail(problem.New("layout.logo", path, logoPixels/1_000_000))
		return nil
	}
	return &Logo{flat.Bytes(), keys.height}
}

// onWhite returns the picture without transparency, and no finer than it prints.
func onWhite(picture image.Image, height float64) image.Image {
	const widest = 200 // millimetres
	size, dots := picture.Bounds().Size(), logoDPI/25.4
	scale := min(1, height*dots/float64(size.Y), widest*dots/float64(size.X))
	flat := image.NewRGBA(image.Rect(0, 0, max(1, int(scale*float64(size.X))), max(1, int(scale*float64(size.Y)))))
	draw.Draw(flat, flat.Rect, image.NewUniform(color.White), image.Point{}, draw.Src)
	draw.CatmullRom.Scale(flat, flat.Rect, picture, picture.Bounds(), draw.Over, nil)
	return flat
}
