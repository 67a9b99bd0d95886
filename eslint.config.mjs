import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build*/"] },
  js.configs.recommended,
  {
    // The explorer's files are joined into one classic script.
    files: ["src/output/explorer/page/*.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: { "eqeqeq": "error", "no-var": "error", "prefer-const": "error" },
  },
];
