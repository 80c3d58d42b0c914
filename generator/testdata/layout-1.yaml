# Every key of a layout.
base: exam
paper: 16开
margins: {top: 2cm, left: 10mm}
font-size: 小四
columns: 1
working: 5
school: {zh: 某某大学, en: Some University}
course: 数据结构
term: 2026 年秋季学期
duration: 90
logo: {file: layout-1-logo.png, height: 10}
header: "{school}《{course}》"
footer: "{title} {term} {copy}"
fields: [班级, {id: 考号}, name, seat, 任课教师]
seal: true
scores: true
numbering: true
variants: true
letters: {pattern: P, text: T}
wording:
  next: {zh: '已知 {T} = `"{pattern}"`，写出 next 函数值。'}
  sheet.page: "{page}/{pages}"
