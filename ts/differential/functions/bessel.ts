// Bessel's and Airy's functions.
import { capitalized } from "../../expression/vocabulary.js";
import { HYPERGEOMETRIC } from "../../numeric/special/hypergeometric.js";
import { operatorName, type FunctionDefinition } from "./definition.js";
import { BESSEL_EXPANSIONS, airyExpansions } from "./expansions.js";

/** `sign` is that of the equation's last term. `up` and `down` raise and lower the order. */
function bessel(kind: string, sign: "+" | "-", next: "+" | "-", up: string, down: string): FunctionDefinition {
  const [name, title] = [`bessel${kind}`, `Bessel${kind.toUpperCase()}`];
  const isFinite = kind === "j" || kind === "i";
  return {
    signature: `${name}(a, z)`,
    spellings: [`${kind.toUpperCase()}_{#1}\\left(#2\\right)`, title, name, title, title, `bessel_${kind}`],
    value: HYPERGEOMETRIC[name],
    derivative: `a*f/z ${next} ${name}(a + 1, z)`,
    recurrence: {
      second: `(a^2/z^2 ${sign} 1)*f - g/z`,
      steps: [
        [[1], up],
        [[-1], down],
      ],
    },
    simplified: (_, [a, z]) => (isFinite && z.isZero && a.integer !== null ? z.field.integer(Number(a.isZero)) : null),
    isInfiniteAtZero: !isFinite,
    expansions: BESSEL_EXPANSIONS[kind],
  };
}

function airy(kind: string): FunctionDefinition[] {
  const [name, title, short] = [`airy${kind}`, `Airy${capitalized(kind)}`, operatorName(capitalized(kind))];
  return [
    {
      signature: `${name}(z)`,
      spellings: [short, title, name, title, title, `airy_${kind}`],
      value: HYPERGEOMETRIC[name],
      derivative: `${name}prime(z)`,
      values: { 0: `${kind === "ai" ? "1" : "sqrt(3)"}/(3^(2/3)*gamma(2/3))` },
      expansions: airyExpansions(kind, false),
    },
    {
      signature: `${name}prime(z)`,
      spellings: [`${short}'`, `${title}Prime`, `${name}prime`, `${title}(1, #1)`, `${title}Prime`, `airy_d${kind}`],
      value: HYPERGEOMETRIC[`${name}prime`],
      derivative: `z*${name}(z)`,
      values: { 0: `${kind === "ai" ? "-1" : "sqrt(3)"}/(3^(1/3)*gamma(1/3))` },
      expansions: airyExpansions(kind, true),
    },
  ];
}

export const BESSEL_FUNCTIONS: readonly FunctionDefinition[] = [
  bessel("j", "-", "-", "a*f/z - g", "a*f/z + g"),
  bessel("y", "-", "-", "a*f/z - g", "a*f/z + g"),
  bessel("i", "+", "+", "g - a*f/z", "g + a*f/z"),
  bessel("k", "+", "-", "a*f/z - g", "-a*f/z - g"),
  ...["ai", "bi"].flatMap(airy),
];
