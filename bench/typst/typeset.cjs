// Typesets record.json in the current folder. The argument is the folder of the font.
const fs = require("node:fs");
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");

const compiler = NodeCompiler.create({ workspace: ".", fontArgs: [{ fontPaths: [process.argv[2]] }] });
for (const edition of ["worksheet", "key"]) {
  const source = { mainFilePath: "sheets.typ", inputs: { record: "record.json", edition } };
  fs.writeFileSync(`typst-${edition}.pdf`, compiler.pdf(source, { pdfTags: false }));
}
