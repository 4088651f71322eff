// The order of the folders under ts/, and the lint rules that keep it.
import { readdirSync } from "node:fs";
import { dirname, posix } from "node:path";

/** The files of a folder import only from that folder and from those before it. */
const FOLDERS = `
  kernel kernel/baseline kernel/wasm
  algebra/fields algebra/modular algebra/linear algebra/polynomials algebra/factor algebra/ideal
  expression expression/input/text expression/input/tokens expression/input expression/output
  numeric numeric/special numeric/evaluation
  geometry geometry/surfaces
  differential/functions differential differential/text
  calculus calculus/limits calculus/risch calculus/integrate calculus/inversion calculus/first-integrals calculus/operators calculus/bases calculus/symmetries
  problem problem/rewrites
  verify
  answer/forms answer/conditions answer/checks answer/fitted answer answer/cases
  methods methods/transforms methods/linear
  methods/first-order methods/first-order/rational methods/first-order/algebraic methods/first-order/direct
  methods/first-order/closed
  methods/first-order/transcendental methods/first-order/surfaces
  methods/higher-order/symmetry methods/higher-order
  methods/conditions methods/partial methods/cauchy methods/series methods/systems/linear methods/systems/nonlinear methods/systems
  strategy/kinds strategy
  api/core api/rings api/geometry api/numeric api/plot api/algebra api/solutions api
  apps/service apps/cli/start apps/cli/io apps/cli apps/playground`
  .trim()
  .split(/\s+/);

const NODE_ADAPTERS = "ts/apps/service/node*.ts";

function rulesFor(folder, index) {
  const allowed = FOLDERS.slice(0, index + 1).map((other) => {
    const path = posix.relative(folder, other);
    return (path.startsWith(".") ? path : `./${path}`).replace(/\/$/, "").replaceAll(".", "\\.");
  });
  const order = {
    regex: `^(?=\\.)(?!(${allowed.join("|")})/[^/]+$)`,
    message: `ts/${folder} may import only from the folders before it in .ci/layout.js.`,
  };
  const node = { regex: "^node:", message: `Only ts/apps/cli and ${NODE_ADAPTERS} may use Node's modules.` };
  const runsInNode = folder.startsWith("apps/cli");
  const partial = {
    selector: "CallExpression[callee.property.name='partial'][arguments.0.name='x']",
    message: "d/dx is the field's derivation: use .derivative(x).",
  };
  return {
    files: [`ts/${folder}/*.ts`],
    ignores: [NODE_ADAPTERS],
    rules: {
      "no-restricted-imports": ["error", { patterns: runsInNode ? [order] : [order, node] }],
      "no-restricted-globals": ["error", ...(runsInNode ? [] : ["process", "Buffer"])],
      ...(/^(methods|strategy|calculus)/.test(folder) && { "no-restricted-syntax": ["error", partial] }),
    },
  };
}

export function layoutRules() {
  const sources = readdirSync("ts", { recursive: true }).filter((name) => name.endsWith(".ts"));
  const stray = sources.find((name) => !FOLDERS.includes(dirname(name).replaceAll("\\", "/")));
  if (stray !== undefined) throw new Error(`the folder of ts/${stray} has no place in .ci/layout.js`);
  return FOLDERS.map(rulesFor);
}
