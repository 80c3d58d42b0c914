# 第一课：从前后缀起步，一级一级走到 nextval。每次运行都换新题。
# A first lesson that climbs from borders to nextval, drawn afresh each time.
# 全部写法：docs/exercises.zh.md / every key: docs/exercises.md

title: {zh: KMP 入门 · 从前后缀到 nextval, en: "First Steps in KMP: From Borders to nextval"}
convention: one  # one：下标从 1 开始；zero：从 0 开始 / indices from 1 or from 0
# language: zh   # zh | en
# seed: 408      # 写上种子，每次的题就相同 / a seed gives the same questions each time

exercises:
  - section: {zh: 一、前缀与后缀, en: I. Prefixes and suffixes}
    instructions:
      zh: 前缀从第一个字符起，后缀到最后一个字符止，都从左往右读，可以重叠。例如 aba 的前缀是 a、ab，后缀是 a、ba，相等的是 a。
      en: A prefix starts at the first character and a suffix ends at the last. Both read from left to right, and they may overlap. The prefixes of aba are a and ab, its suffixes a and ba, so its one border is a.
  - {kind: borders, difficulty: easy, length: 5, points: 8}
  - {kind: borders, difficulty: easy, length: 6-7, exposes: [no-overlap], points: 8}

  - section: {zh: 二、部分匹配值, en: II. The partial match table}
    instructions:
      zh: 依次取到每个字符为止的子串，记下它的最长相等前后缀的长度。
      en: Take the string up to each character in turn, and note the length of its longest border.
  - {kind: pm, difficulty: easy, length: 6, points: 10}
  - {kind: pm, difficulty: easy, length: 7-8, exposes: [no-fallback], points: 10}

  - section: {zh: 三、next 数组, en: III. The next table}
    instructions:
      zh: next[j] 只看第 j 个字符之前的子串，所以把部分匹配值右移一格，首格补 -1 即得；若约定首格为 0，则每格再加 1。
      en: next[j] looks only at what comes before character j, so move the partial match table right by one and put -1 first. If the convention wants 0 first, add 1 to every cell.
  - {kind: next, difficulty: easy, length: 6, points: 10}
  - {kind: next, length: 8, points: 12}

  - section: {zh: 四、nextval 数组, en: IV. The nextval table}
    instructions:
      zh: 先求 next。next[j] 所指的字符若与第 j 个字符相同，就沿用那一格的 nextval，否则保留 next[j]。
      en: Find next first. Where next[j] points at the same character as that at j, take the nextval of that cell; elsewhere keep next[j].
  - {kind: tables, difficulty: easy, length: 6, points: 14}
  - {kind: tables, length: 8, points: 16}
  - {kind: nextval, length: 9, points: 12}
