import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "data/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": "error" },
  },
  {
    files: ["load-tests/**"],
    languageOptions: { globals: { __ENV: "readonly", __VU: "readonly" } },
  },
];
