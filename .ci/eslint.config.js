import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import { layoutRules } from "./layout.js";

/** AssemblyScript allows decorators on functions, which TypeScript's parser rejects, so they are blanked out. */
const withoutFunctionDecorators = {
  meta: { name: "assemblyscript" },
  preprocess: (text) => [text.replace(/^@(inline|global)$/gm, "")],
  postprocess: (messages) => messages.flat(),
};

export default [
  { ignores: ["build/"] },
  js.configs.recommended,
  { files: ["**/*.{js,cjs}"], languageOptions: { globals: globals.node } },
  ...typescript.configs.strict.map((config) => ({ ...config, files: ["**/*.ts"] })),
  {
    files: ["**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^__" }],
      "@typescript-eslint/no-unused-expressions": ["error", { allowTaggedTemplates: true }],
    },
  },
  ...layoutRules(),
  {
    files: ["assembly/**/*.ts"],
    processor: withoutFunctionDecorators,
    rules: {
      // Literals are exact 64-bit integers here, and `!` is a checked cast.
      "no-loss-of-precision": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
];
