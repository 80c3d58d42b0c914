package output

import (
	"context"
	"fmt"
	"io"
	"slices"
)

// InVolumes puts at most so many items into a file, and numbers the files if
// there are several.
func InVolumes[T any](name, extension string, items []T, most int, write func(context.Context, io.Writer, []T) error) []File {
	var files []File
	for volume := range slices.Chunk(items, most) {
		number := ""
		if len(items) > most {
			number = fmt.Sprintf("-%02d", len(files)+1)
		}
		files = append(files, File{Name: name + number + extension, Write: func(ctx context.Context, out io.Writer) error {
			return write(ctx, out, volume)
		}})
	}
	return files
}
