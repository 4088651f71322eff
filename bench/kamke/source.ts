// Reads test_kamke.py of the SymPy project's kamke-test-suite as text. None of it is run.

export interface SourceEntry {
  /** The chapter and the number in it, as in "2.73". */
  number: string;
  /** In SymPy's notation, with Parasol's names. Each is set to 0. */
  equations: string[];
  unknowns: string[];
  variable: string;
}

/** Where the file's own name for a symbol is not one that Parasol reads in the same sense. */
const NAMES: Readonly<Record<string, string>> = {
  bbeta: "beta",
  ggamma: "gam",
  lambda_: "lam",
  f_nu: "fnu",
  g_nu: "gnu",
  _F1: "F",
  xp: "s",
  arctan: "atan",
  sint: "sin",
  tg: "tan",
  WeierstrassP: "weierstrass_p",
  WeierstrassPPrime: "weierstrass_pprime",
};

const listed = (text: string): string[] => text.split(",").map((item) => item.trim());

/** What each of the file's Python variables stands for: a symbol's name, or a formula that it abbreviates. */
function definitionsIn(source: string): Map<string, string> {
  const definitions = new Map<string, string>();
  for (const [, variables, names] of source.matchAll(/^(\w+(?:, *\w+)*) = symbols\('([^']*)'/gm))
    listed(variables).forEach((variable, k) => definitions.set(variable, listed(names)[k]));
  for (const [, variable, formula] of source.matchAll(/^([A-Z]+) = ([\w ()*/+-]+)$/gm))
    definitions.set(variable, `(${formula})`);
  return definitions;
}

/** Splits at the commas that no bracket encloses. */
function itemsOf(text: string): string[] {
  const items = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number("([".includes(character)) - Number(")]".includes(character));
    if (character === "," && depth === 0) items.push("");
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim());
}

const inside = (bracketed: string): string[] => itemsOf(bracketed.slice(1, -1));

/** The file has Maple's functions, and in places writes f, df and ddf for f(x) and its derivatives. */
function inParasolTerms(text: string): string {
  if (text.startsWith("Subs(")) {
    const [formula, old, replacement] = inside(text.slice("Subs".length));
    return inParasolTerms(formula.replaceAll(old, replacement));
  }
  const varies = (name: string): boolean => new RegExp(`\\b(d+${name}\\b|${name}\\(x\\))`).test(text);
  return text
    .replace(/\b(d*)([fg])\b(?!\()/g, (whole, ds: string, name: string) =>
      !varies(name) ? whole : ds === "" ? `${name}(x)` : `Derivative(${name}(x), (x, ${ds.length}))`,
    )
    .replace(/\bJacobi([SCD]N)\((\w+), (\w+)\)/g, (_, kind: string, argument: string, modulus: string) => {
      return `jacobi_${kind.toLowerCase()}(${argument}, ${modulus}**2)`;
    })
    .replace(/\bDerivative\((\w+)\(y\(x\)\), y\(x\)\)/g, "$1'(y(x))")
    .replace(/\bLegendreP\((\w+), (\w+)\)/g, "hyper([-$1, $1 + 1], [1], (1 - $2)/2)");
}

/** The entries of all chapters, and those that the file keeps apart as failing in SymPy, in the book's order. */
export function entriesIn(source: string): SourceEntry[] {
  const definitions = definitionsIn(source);
  const renamed = (text: string): string =>
    text
      .replace(/[A-Za-z_]\w*/g, (name) => definitions.get(name) ?? name)
      .replace(/[A-Za-z_]\w*/g, (name) => NAMES[name] ?? name);
  const entries = [...source.matchAll(/^\s*"kamke_(\d+\.\d+)": *(.*?),?\s*$/gm)].map(([, number, value]) => {
    const [equations, calls] = value.startsWith("([")
      ? inside(renamed(value)).map(inside)
      : [[renamed(value)], ["y(x)"]];
    const unknowns = calls.map((call) => call.split("(")[0]);
    return { number, equations: equations.map(inParasolTerms), unknowns, variable: calls[0].split(/[()]/)[1] };
  });
  return entries.sort((a, b) => a.number.localeCompare(b.number, "en", { numeric: true }));
}
