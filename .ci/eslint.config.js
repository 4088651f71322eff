import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each layer imports only from those before it. */
const LAYERS = [
  "kernel",
  "algebra",
  "expression",
  "numeric",
  "geometry",
  "calculus",
  "solvers",
  "engine",
  "service",
  "cli",
  "playground",
];

function layerRules(layer, index) {
  const later = LAYERS.slice(index + 1);
  const patterns = [
    ...(later.length > 0
      ? [{ regex: `\\.\\./(${later.join("|")})/`, message: `ts/${layer} may not import from a later layer.` }]
      : []),
    ...(layer === "cli"
      ? []
      : [
          {
            regex: "^node:",
            message: "Only ts/cli and the Node adapter, ts/service/node*.ts, may use Node's modules.",
          },
        ]),
  ];
  return {
    files: [`ts/${layer}/**/*.ts`],
    ignores: ["ts/service/node*.ts"],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...(layer === "cli" ? [] : ["process", "Buffer"])],
    },
  };
}

/** AssemblyScript allows decorators on functions, which TypeScript's parser rejects, so they are blanked out. */
const withoutFunctionDecorators = {
  meta: { name: "assemblyscript" },
  preprocess: (text) => [text.replace(/^@(inline|global)$/gm, "")],
  postprocess: (messages) => messages.flat(),
};

export default [
  { ignores: ["build/"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  ...typescript.configs.strict.map((config) => ({ ...config, files: ["**/*.ts"] })),
  {
    files: ["**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^__" }],
      "@typescript-eslint/no-unused-expressions": ["error", { allowTaggedTemplates: true }],
    },
  },
  ...LAYERS.map(layerRules),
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
