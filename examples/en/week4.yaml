title: Homework 4
instructions: Work on paper, then type each table into the form, with spaces between the values.
language: en
convention: one
roster: class.csv
seed: 4
exercises:
  - {kind: next, pattern: ababaaababaa, points: 12}
  - {kind: nextval, pattern: aaabaaab, points: 12}
  - {kind: tables, pattern: aabaaabc, points: 16}
