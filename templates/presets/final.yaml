# 一份 100 分的期末试卷，每次运行都换新题。加上 --template exam 就是带密封线的正式版式。
# A final paper of 100 points, drawn afresh each time. --template exam gives it the formal layout.
# 全部写法：docs/exercises.zh.md / every key: docs/exercises.md

title: {zh: 《数据结构》期末试卷 · 串的模式匹配, en: "Data Structures, Final Paper: String Matching"}
convention: one  # one：下标从 1 开始；zero：从 0 开始 / indices from 1 or from 0
# language: zh   # zh | en
# seed: 408      # 写上种子，每次的题就相同 / a seed gives the same questions each time

exercises:
  - section: {zh: 一、单项选择题, en: I. Multiple choice}
    instructions: {zh: 每题只有一个选项正确。, en: Exactly one option is right.}
  - {kind: concept, topics: [next, nextval, matching], points: 3}
  - {kind: concept, topics: [cost], points: 3}
  - {kind: next, length: 8, choice: true, points: 3}
  - {kind: nextval, length: 8, choice: true, points: 3}
  - {kind: resume, length: 6-7, difficulty: easy, choice: true, points: 3}
  - {kind: comparisons, length: 6, difficulty: easy, choice: true, points: 3}
  - {kind: longest-shift, algorithm: kmp-nextval, length: 6-8, difficulty: easy, choice: true, points: 3}

  - section: {zh: 二、判断与填空题, en: II. Short answers}
  - {kind: true-false, count: 2, topics: [strings, borders, next, nextval], points: 2}
  - {kind: entry, points: 4}
  - {kind: shift, algorithm: kmp-nextval, points: 4}
  - {kind: passes, algorithm: bf, length: 5, difficulty: easy, points: 4}
  - {kind: saving, length: 5-6, difficulty: easy, points: 4}

  - section: {zh: 三、应用题, en: III. Working}
  - {kind: tables, difficulty: hard, length: 11-12, points: 16}
  - {kind: find-error, length: 10, points: 8}
  - {kind: trace, algorithm: kmp-nextval, length: 6-7, difficulty: easy, points: 14}
  - {kind: code-fill, function: next, blanks: 3, points: 9}

  - section: {zh: 四、简答题, en: IV. Explanation}
  - kind: essay  # 由老师评分 / marked by the teacher
    points: 12
    lines: 6
    question:
      zh: 设主串长为 n，模式串长为 m。说明 KMP 算法失配时主串指针为什么不必回溯，并比较它与朴素算法在最坏情况下的时间复杂度。
      en: A text has n characters and a pattern m. Explain why KMP need not move back in the text after a mismatch, and compare its worst-case time with that of brute force.
    answer:
      zh: 失配处之前的那段主串已与模式串的前缀相等，其内容是已知的（4 分）。可能的下一个起点只取决于这段前缀的最长相等前后缀，可预先由模式串求出，所以只需移动模式串（4 分）。朴素算法最坏为 O(mn)；KMP 求 next 用 O(m)，匹配至多比较 2n 次，共 O(m+n)（4 分）。
      en: The text before the mismatch equals a prefix of the pattern, so it is known (4 points). The next possible start depends only on the longest border of that prefix, which is found from the pattern beforehand, so only the pattern moves (4 points). Brute force takes O(mn) at worst; KMP takes O(m) for next and at most 2n comparisons, O(m+n) in all (4 points).
