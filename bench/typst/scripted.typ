// The questions of a kmpdrill record, as a worksheet or as a key of answers.
#let record = json(sys.inputs.record)
#let key = sys.inputs.edition == "key"
#set text(font: "Noto Sans SC", size: 10.5pt, lang: "zh")

#let tables(q) = {
  let chars = q.pattern.clusters()
  let row(values) = values.map(v => if key { str(v) } else { [] })
  table(
    columns: (22mm,) + chars.map(_ => 9mm),
    rows: if key { 4.4mm } else { (5.7mm, 7mm, 9.6mm, 9.6mm) },
    align: center + horizon, inset: 0pt, stroke: 0.35pt,
    [j], ..range(chars.len()).map(j => str(j + 1)),
    [T\[j\]], ..chars,
    [next\[j\]], ..row(q.answers.next),
    [nextval\[j\]], ..row(q.answers.nextval),
  )
}

#for copy in record.copies {
  counter(page).update(1)
  page(paper: "a4", margin: (x: 18mm, top: 16mm, bottom: 20mm),
    footer: context [卷号 #record.code\-#copy.number #h(1fr) 第 #counter(page).display() 页], {
    align(center, text(16pt)[串的模式匹配 · KMP 练习])
    if not key [班级 #h(1fr) 学号 #h(1fr) 姓名 #h(1fr) 得分 #h(1fr) #parbreak()]
    [约定：下标从 1 开始，next\[1\] = 0。]
    for q in copy.questions {
      block(breakable: false, above: if key { 2.5mm } else { 7mm }, if key {
        grid(columns: (8mm, auto), [#q.number.], tables(q))
      } else [
        #q.number. （#q.points 分）求模式串 T = "#q.pattern" 的 next 数组和 nextval 数组。
        #tables(q)
      ])
    }
  })
}
