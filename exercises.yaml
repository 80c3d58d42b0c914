# 一份 100 分的 KMP 练习，约需 45 分钟。改好后运行 kmpdrill generate，试卷和答案在 out/ 目录。
# A 100-point KMP sheet of about 45 minutes. Edit it, then run kmpdrill generate.
# 全部写法：docs/exercises.zh.md / every key: docs/exercises.md

# 文字可以只写一种，如 title: 第四章作业。写成 {zh: …, en: …} 时，--lang en 印出英文卷。
# A text may be plain, as in title: Homework 4. With {zh: …, en: …}, --lang picks one.
title: {zh: 串的模式匹配 · KMP 练习, en: String Matching with KMP}
instructions:
  zh: 请独立完成，把答案填在表格中或横线上。
  en: Work on your own. Write your answers in the tables and on the lines.

language: zh        # zh | en
convention: one     # one：下标从 1 开始（严蔚敏）；zero：从 0 开始（李春葆）/ indices from 1 or from 0
method: definition  # 解析所用的方法 / how the key works: definition | recurrence | code | observation
seed: 408           # 删去此行，随机题每次不同 / delete this line for new random patterns each time
copies: 1           # 每份的随机题各不相同 / each copy gets its own random patterns
# roster: class.xlsx  # 学生名单，每人一份，代替 copies / a class list, in place of copies
# duplex: true      # 每份补足偶数页 / pad each copy to an even number of pages
# scan: true        # 可扫描批改；有名单时默认如此 / can be read from scans; the default with a class list
# key: full         # full 详解 | answers 仅答案 | inline 填好答案的试卷 | none 不出答案
# paper: A4         # A4 | Letter

exercises:
  - section: {zh: 一、前缀与后缀, en: I. Prefixes and suffixes}
  - {kind: borders, pattern: ababa, points: 6}  # 前缀与后缀可以重叠 / they may overlap
  - {kind: pm, pattern: aabaaab, points: 7}     # 第 6 个字符处要回退 / falls back at the sixth

  - section: {zh: 二、next 数组, en: II. The next table}
  - {kind: next, pattern: abaabcac, points: 8}
  # 不写 pattern 就随机出题；exposes 保证有这种错误习惯的学生一定算错
  # Without a pattern it is drawn at random; exposes makes sure that this slip shows
  - {kind: next, length: 10, exposes: [no-fallback], points: 10}
  - {kind: entry, pattern: abcabcabbac, at: 9, points: 5}  # 只问一格 / one cell

  - section: {zh: 三、nextval 数组, en: III. The nextval table}
  - {kind: nextval, pattern: aaaab, points: 5}
  - {kind: tables, difficulty: medium, length: 9, points: 15}  # next 与 nextval / next and nextval

  - section: {zh: 四、综合题, en: IV. Putting it together}
  - {kind: tables, pattern: ababaaababaa, points: 18}
  # 408 真题的解答多从 0 开始编号 / solutions to the national exam mostly count from 0
  - {kind: tables, difficulty: hard, length: 11, convention: zero, points: 18}

  - section: {zh: 五、概念, en: V. Concepts}
  # 从内置题库抽题；自己出题用 kind: own / from the built-in bank; kind: own is for questions that you write
  - {kind: concept, topics: [matching, cost], points: 4}
  - {kind: true-false, count: 2, topics: [next, nextval], points: 2}
