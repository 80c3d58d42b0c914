# Teachers keep files like this one. It must go on opening, so never edit it.
title: {zh: 串的模式匹配, en: String matching}
instructions: 请在表格中作答。
language: zh
convention: one
method: recurrence
seed: 408
copies: 2
key: inline
paper: Letter
x-quick: &quick {kind: nextval, points: 2.5}
exercises:
  - section: 一、基础
    instructions: 每题都要作答。
  - abaabcac
  - {<<: *quick, pattern: aaaab, convention: zero}
  - {kind: pm, pattern: 0101}
  - {kind: failure, pattern: 上海自来水来自海上}
  - {kind: borders, pattern: ababa}
  - {kind: entry, pattern: abcabd, table: nextval, at: 6, convention: both}
  - section: 二、提高
    exercises:
      - kind: next
        count: 2
        difficulty: hard
        length: 11-12
        alphabet: xyz
        exposes: [no-overlap]
        convention: hybrid
        method: code
