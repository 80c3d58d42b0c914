package xlsx

import (
	"fmt"
	"strings"

	"kmpdrill/internal/input"
	"kmpdrill/internal/render/ooxml"
)

// A Chart is a bar chart of two columns, counted from 0.
type Chart struct {
	Title          string
	Labels, Values int
}

// drawing puts the chart under the table, where a wide table cannot push it out
// of sight.
func (b *book) drawing(number int, s Sheet) {
	const pixel = 9525 // in the unit of drawings
	width, height := 640*pixel, (160+28*min(len(s.Rows), 40))*pixel
	b.relate(fmt.Sprintf("xl/worksheets/_rels/sheet%d.xml.rels", number), link{"drawing", fmt.Sprintf("../drawings/drawing%d.xml", number)})
	b.relate(fmt.Sprintf("xl/drawings/_rels/drawing%d.xml.rels", number), link{"chart", fmt.Sprintf("../charts/chart%d.xml", number)})
	p := b.part(fmt.Sprintf("xl/drawings/drawing%d.xml", number), "drawing")
	p.putf(`<xdr:wsDr xmlns:xdr="%s/spreadsheetDrawing" xmlns:a="%[1]s/main"><xdr:oneCellAnchor>`, drawingSpace)
	p.putf(`<xdr:from><xdr:col>0</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>%d</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>`, len(s.Rows)+4)
	p.putf(`<xdr:ext cx="%d" cy="%d"/><xdr:graphicFrame macro="">`, width, height)
	p.putf(`<xdr:nvGraphicFramePr><xdr:cNvPr id="2" name="Chart"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>`)
	p.putf(`<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm><a:graphic><a:graphicData uri="%s/chart">`, drawingSpace)
	p.putf(`<c:chart xmlns:c="%s/chart" xmlns:r="%s" r:id="rId1"/>`, drawingSpace, relationshipSpace)
	p.putf(`</a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:oneCellAnchor></xdr:wsDr>`)
	chart(b.part(fmt.Sprintf("xl/charts/chart%d.xml", number), "drawingml.chart"), s)
}

func chart(p *part, s Sheet) {
	p.putf(`<c:chartSpace xmlns:c="%s/chart" xmlns:a="%[1]s/main"><c:roundedCorners val="0"/><c:chart>`, drawingSpace)
	p.putf(`<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="1300" b="0"/><a:t>%s</a:t></a:r></a:p></c:rich></c:tx>`, ooxml.Escape(storable(s.Chart.Title)))
	p.putf(`<c:overlay val="0"/></c:title><c:autoTitleDeleted val="0"/><c:plotArea><c:layout/>`)
	p.putf(`<c:barChart><c:barDir val="bar"/><c:grouping val="clustered"/><c:varyColors val="0"/><c:ser><c:idx val="0"/><c:order val="0"/>`)
	p.putf(`<c:spPr><a:solidFill><a:srgbClr val="4F81BD"/></a:solidFill></c:spPr><c:invertIfNegative val="0"/>`)
	p.putf(`<c:dLbls><c:showLegendKey val="0"/><c:showVal val="1"/><c:showCatName val="0"/><c:showSerName val="0"/>`)
	p.putf(`<c:showPercent val="0"/><c:showBubbleSize val="0"/></c:dLbls>`)
	series(p, s, "cat", "str", s.Chart.Labels)
	series(p, s, "val", "num", s.Chart.Values)
	p.putf(`</c:ser><c:gapWidth val="60"/><c:axId val="1"/><c:axId val="2"/></c:barChart>`)
	// The labels run downwards, as the rows do; the bars carry their own values.
	p.putf(`<c:catAx><c:axId val="1"/><c:scaling><c:orientation val="maxMin"/></c:scaling><c:delete val="0"/><c:axPos val="l"/>`)
	p.putf(`<c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="nextTo"/><c:crossAx val="2"/><c:crosses val="autoZero"/></c:catAx>`)
	p.putf(`<c:valAx><c:axId val="2"/><c:scaling><c:orientation val="minMax"/><c:min val="0"/></c:scaling><c:delete val="1"/><c:axPos val="t"/>`)
	p.putf(`<c:crossAx val="1"/><c:crosses val="autoZero"/><c:crossBetween val="between"/></c:valAx>`)
	p.putf(`</c:plotArea><c:plotVisOnly val="1"/></c:chart>`)
	p.putf(`<c:spPr><a:solidFill><a:srgbClr val="FFFFFF"/></a:solidFill></c:spPr></c:chartSpace>`)
}

// series refers to a column, and repeats its values for viewers that do not look them up.
func series(p *part, s Sheet, role, kind string, column int) {
	cells := fmt.Sprintf("'%s'!$%s$2:$%[2]s$%d", strings.ReplaceAll(s.Name, "'", "''"), input.ColumnLetter(column), len(s.Rows)+1)
	p.putf(`<c:%s><c:%sRef><c:f>%s</c:f><c:%[2]sCache><c:ptCount val="%[4]d"/>`, role, kind, ooxml.Escape(cells), len(s.Rows))
	for y, row := range s.Rows {
		if column < len(row) && row[column] != (Cell{}) {
			p.putf(`<c:pt idx="%d"><c:v>%s</c:v></c:pt>`, y, ooxml.Escape(row[column].value()))
		}
	}
	p.putf(`</c:%sCache></c:%[1]sRef></c:%s>`, kind, role)
}
