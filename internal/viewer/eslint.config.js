// For all JavaScript in the repository. `make lint` runs it from the root.
import js from "@eslint/js";
import globals from "globals";

const pages = ["**/web/**", "cmd/cityc/testdata/**"];

export default [
  js.configs.recommended,
  { files: pages.map((folder) => `${folder}/*.js`), languageOptions: { globals: globals.browser } },
  { ignores: pages, languageOptions: { globals: globals.node } },
  {
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-eval": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Names from a spec must stay text: use textContent.",
        })),
      ],
    },
  },
];
