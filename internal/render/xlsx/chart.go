package xlsx

import (
	"fmt"
	"sort"
	"strings"

	"github.com/xuri/excelize/v2"
)

// A Chart is a bar chart of two columns, counted from 0.
type Chart struct {
	Title          string
	Labels, Values int
}

// chart draws under the table, where a wide table cannot push it out of sight.
func (b *book) chart(s Sheet) error {
	if s.Chart == nil || len(s.Rows) == 0 {
		return nil
	}
	sheet := "'" + strings.ReplaceAll(s.Name, "'", "''") + "'!"
	labels, values, last := letter(s.Chart.Labels), letter(s.Chart.Values), len(s.Rows)+1
	err := b.AddChart(s.Name, address(0, last+4), &excelize.Chart{
		Type: excelize.Bar,
		Series: []excelize.ChartSeries{{
			Name:       fmt.Sprintf("%s$%s$1", sheet, values),
			Categories: fmt.Sprintf("%s$%s$2:$%[2]s$%d", sheet, labels, last),
			Values:     fmt.Sprintf("%s$%s$2:$%[2]s$%d", sheet, values, last),
		}},
		Title:      excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: storable(s.Chart.Title)}}},
		Dimension:  excelize.ChartDimension{Width: 640, Height: uint(160 + 28*min(len(s.Rows), 40))},
		Legend:     excelize.ChartLegend{Position: "none"},
		PlotArea:   excelize.ChartPlotArea{ShowVal: true},
		VaryColors: new(false),
		XAxis:      excelize.ChartAxis{ReverseOrder: true, Font: excelize.Font{Color: "000000", Size: 10}}, // the first row on top
		YAxis:      excelize.ChartAxis{None: true, Minimum: new(0.0)},
	})
	// A chart makes excelize list the types of images, in no fixed order.
	types := b.ContentTypes.Defaults
	sort.Slice(types, func(i, j int) bool { return types[i].Extension < types[j].Extension })
	return err
}
