# “串”一章的单元测验，100 分，约需 90 分钟，每次运行都换新题。加上 --template exam 就是正式版式。
# A whole test of the chapter on strings: 100 points in about 90 minutes, drawn afresh each time.
# 全部写法：docs/exercises.zh.md / every key: docs/exercises.md

title: {zh: 《数据结构》单元测验 · 串, en: "Data Structures, Chapter Test: Strings"}
convention: one  # one：下标从 1 开始；zero：从 0 开始 / indices from 1 or from 0
# language: zh   # zh | en
# seed: 408      # 写上种子，每次的题就相同 / a seed gives the same questions each time

exercises:
  - section: {zh: 一、单项选择题, en: I. Multiple choice}
    instructions: {zh: 每题只有一个选项正确。, en: Exactly one option is right.}
  # 讲过 Boyer-Moore、Sunday 等算法的话，可以加上主题 others
  # Add the topic others if the course has taught Boyer-Moore, Sunday and the like
  - {kind: concept, count: 2, topics: [strings], points: 3}
  - {kind: concept, topics: [next], points: 3}
  - {kind: concept, topics: [nextval], points: 3}
  - {kind: concept, topics: [matching], points: 3}
  - {kind: concept, topics: [cost], points: 3}
  - {kind: next, length: 8, choice: true, points: 3}
  - {kind: resume, length: 6-7, difficulty: easy, choice: true, points: 3}
  - {kind: comparisons, length: 6, difficulty: easy, choice: true, points: 3}
  - {kind: longest-shift, algorithm: kmp-nextval, length: 6-8, difficulty: easy, choice: true, points: 3}

  - section: {zh: 二、判断题, en: II. True or false}
  - {kind: true-false, topics: [strings], points: 2}
  - {kind: true-false, topics: [borders], points: 2}
  - {kind: true-false, topics: [next, nextval], points: 2}
  - {kind: true-false, topics: [matching], points: 2}
  - {kind: true-false, topics: [cost], points: 2}

  - section: {zh: 三、填空题, en: III. Short answers}
  - {kind: borders, difficulty: easy, length: 7, points: 3}
  - {kind: period, points: 3}
  - {kind: entry, points: 3}
  - {kind: passes, algorithm: bf, length: 5, difficulty: easy, points: 3}

  - section: {zh: 四、应用题, en: IV. Working}
  - {kind: tables, difficulty: hard, length: 11-12, points: 16}
  - {kind: trace, algorithm: kmp-nextval, length: 6-7, difficulty: easy, points: 12}

  - section: {zh: 五、算法题, en: V. Code}
  # 两道题用不同的函数，免得一道题印出另一道的答案 / two functions, so that neither listing answers the other
  - {kind: code-fill, function: search, blanks: 4, points: 12}
  - {kind: code-bug, function: nextval, points: 8}
