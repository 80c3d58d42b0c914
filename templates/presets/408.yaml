# 统考 408 考过的三种 KMP 题型，每次运行都换新题。
# The three forms in which the national exam (408) has asked about KMP, drawn afresh each time.
# 全部写法：docs/exercises.zh.md / every key: docs/exercises.md

title: {zh: KMP 专项练习 · 408 真题题型, en: KMP in the Forms of the National Exam (408)}
instructions:
  zh: 单项选择题。每题给出的四个选项中，只有一个符合题目要求。
  en: Each question has four options, of which exactly one is right.
convention: zero  # 真题的解答从 0 开始编号 / its solutions count from 0
# language: zh    # zh | en
# seed: 408       # 写上种子，每次的题就相同 / a seed gives the same questions each time

exercises:
  - section: {zh: 一、失配后从哪里继续（2015 年题型）, en: I. Where matching resumes (as in 2015)}
  - {kind: resume, count: 2, length: 6-7, difficulty: easy, choice: true}
  - {kind: resume, algorithm: kmp-nextval, length: 7-8, choice: true}

  - section: {zh: 二、比较次数（2019 年题型）, en: II. The number of comparisons (as in 2019)}
  - {kind: comparisons, count: 2, length: 6-7, difficulty: easy, choice: true}
  - {kind: comparisons, algorithm: kmp-nextval, length: 6-7, difficulty: easy, choice: true}

  - section: {zh: 三、最长滑动距离（2024 年题型）, en: III. The longest shift (as in 2024)}
  - {kind: longest-shift, algorithm: kmp-nextval, count: 2, length: 6-7, difficulty: easy, choice: true}
  - {kind: longest-shift, algorithm: kmp-nextval, length: 8-9, choice: true}
