seed: 408
exercises:
  - {kind: trace, algorithm: bm}
  - {kind: comparisons, pattern: abaabc, text: abaabaabcabaabc, algorithm: kmp, choice: true}
  - {kind: passes, algorithm: bf}
  - {kind: position, algorithm: sunday}
  - {kind: saving}
  - {kind: resume, pattern: aaabc, text: aabaabcabc, algorithm: kmp-nextval, convention: zero, i: 2, at: 2}
  - {kind: resume, choice: true}
  - {kind: shift, pattern: ababaaa, at: 6, algorithm: kmp-nextval}
  - {kind: longest-shift}
  - {kind: automaton}
  - {kind: bad-character}
  - {kind: good-suffix}
  - {kind: sunday}
  - {kind: find-error, table: nextval}
  - {kind: borders, choice: true}
  - {kind: next, choice: true}
  - {kind: essay, question: "Why does i never go back?", answer: What matched is known., lines: 4}
