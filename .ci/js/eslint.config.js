// @ts-check
import js from "@eslint/js";
import globals from "globals";

// The scripts of the first release are neither linted nor typed.
const firstRelease = ["address", "boxes", "live", "player", "practice", "send", "sheets", "solve"];

/**
 * tsc checks only the files that ask for it, so each new one must.
 * @type {import("eslint").Rule.RuleModule}
 */
const typeChecked = {
  create: (context) => ({
    Program(node) {
      if (!context.sourceCode.text.startsWith("// @ts-check\n")) context.report({ node, message: "Start the file with // @ts-check." });
    },
  }),
};

export default [
  { ignores: ["bench/", "site/", "internal/site/browser/fflate/", ...firstRelease.map((name) => `internal/web/static/${name}.js`)] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    plugins: { own: { rules: { "type-checked": typeChecked } } },
    rules: { "own/type-checked": "error", eqeqeq: "error", "prefer-const": "error" },
  },
  { files: ["internal/site/browser/workers/*.js"], languageOptions: { sourceType: "script", globals: globals.worker } },
];
