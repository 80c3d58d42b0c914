title: 第四章作业
instructions: 请先在纸上作答，再把各数组填入问卷，值与值之间用空格隔开。
language: zh
convention: one
roster: class.csv
seed: 4
exercises:
  - {kind: next, pattern: ababaaababaa, points: 12}
  - {kind: nextval, pattern: aaabaaab, points: 12}
  - {kind: tables, pattern: aabaaabc, points: 16}
