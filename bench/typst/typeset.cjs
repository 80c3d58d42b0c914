// Typesets a worksheet and a key in the current folder, which has the font too.
// The arguments are their sources.
const fs = require("node:fs");
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");

const compiler = NodeCompiler.create({ workspace: ".", fontArgs: [{ fontPaths: ["."] }] });
for (const [edition, mainFilePath] of [["worksheet", process.argv[2]], ["key", process.argv[3]]]) {
  const source = { mainFilePath, inputs: { record: "record.json", edition } };
  fs.writeFileSync(`typst-${edition}.pdf`, compiler.pdf(source, { pdfTags: false }));
}
