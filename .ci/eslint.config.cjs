const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
  { ignores: ["target"] },
  { ...js.configs.recommended, files: ["**/*.js"] },
  {
    files: ["**/*.js"],
    languageOptions: { globals: { ...globals.browser, chrome: "readonly" } },
    rules: { eqeqeq: "error", "no-eval": "error", "no-var": "error", "prefer-const": "error" },
  },
];
