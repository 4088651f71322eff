// The words with a fixed meaning.

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

export const CONSTANTS = words("I pi E");

export const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** Each is a name, or a template in which #k is the k-th argument and @k the same, bracketed unless it is an atom. */
export type Spellings = readonly [
  latex: string,
  mathjson: string,
  sympy: string,
  maple: string,
  mathematica: string,
  maxima: string,
];

/** Formulas in the names of the arguments, with f for the function's value and g for its derivative by z. */
export interface DerivativeRule {
  /** The names of the arguments, with lists flattened. */
  readonly slots: readonly string[];
  /** The lengths of its lists. */
  readonly lists: readonly number[];
  readonly first: string;
  /** The derivative of g, where that is known. */
  readonly second?: string;
  /** For a function that is pieced together at 0: its formulas for negative and for positive z. */
  readonly pieces?: readonly [negative: string, positive: string];
}

// The function table, in ts/differential/functions, fills these in.
const aliases = new Map(
  "int:Integral Int:Integral integrate:Integral Integrate:Integral lg:log10 Log10:log10 Log2:log2 Ln:log sgn:sign tg:tan ctg:cot cosec:csc cosech:csch arctg:atan arsinh:asinh arcosh:acosh artanh:atanh heaviside:Heaviside UnitStep:Heaviside dirac:DiracDelta CubeRoot:cbrt"
    .split(" ")
    .map((pair) => pair.split(":") as [string, string]),
);
const names = new Set(words("Integral cbrt surd log10 log2 sgn cosec cosech arctg arsinh arcosh artanh"));
const rules = new Map<string, DerivativeRule>();
const arities = new Map<string, readonly number[]>([
  ["Integral", [2]],
  ["cbrt", [1]],
  ["surd", [2]],
]);
const spellings = new Map<string, Spellings>();

export const FUNCTIONS: ReadonlySet<string> = names;
/** Other systems' names for functions, where the arguments are the same. */
export const ALIASES: ReadonlyMap<string, string> = aliases;
/** The numbers of arguments that each function may have. */
export const ARITIES: ReadonlyMap<string, readonly number[]> = arities;

export function declareFunction(syntax: {
  name: string;
  arity: number;
  aliases: readonly string[];
  spellings: Spellings;
  rule?: DerivativeRule;
}): void {
  const { name, arity } = syntax;
  names.add(name);
  arities.set(name, [...new Set([...(arities.get(name) ?? []), arity])].sort());
  spellings.set(`${name}/${arity}`, syntax.spellings);
  if (syntax.rule) rules.set(`${name}/${arity}/${syntax.rule.lists.join()}`, syntax.rule);
  for (const alias of syntax.aliases) {
    aliases.set(alias, name);
    if (/^[a-z]/.test(alias)) names.add(alias);
  }
}

export function spellingsOf(name: string, arity: number): Spellings | undefined {
  return spellings.get(`${name}/${arity}`);
}

export function derivativeRuleOf(name: string, arity: number, lists: readonly number[]): DerivativeRule | undefined {
  return rules.get(`${name}/${arity}/${lists.join()}`);
}

/** The function that another system spells so. Maple's elliptic functions have Mathematica's names but other arguments. */
export function functionSpelled(word: string, arity: number, isMathematica: boolean): string | undefined {
  if (word.length < 3 || (!isMathematica && /^(Elliptic|Jacobi)/.test(word))) return undefined;
  const found = [...spellings].find(([key, [, , ...systems]]) => key.endsWith(`/${arity}`) && systems.includes(word));
  return found?.[0].split("/")[0];
}

/** With the other letters that LaTeX has a command for. */
export const GREEK_LETTERS = words(`
  alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi psi omega
  Gamma Delta Theta Lambda Xi Sigma Upsilon Phi Psi Omega varepsilon varphi vartheta varrho varsigma hbar ell`);

export const NAME_PATTERN = /^[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)?$/;

const FACTOR = new RegExp(`(?:pi|${[...GREEK_LETTERS].filter((name) => name.length > 2).join("|")}|[A-Za-z])\\d*`, "g");

/** The names that a word would be a product of. Of those with two letters only pi is seen, since xi and nu are as likely products. */
export function factorsOf(word: string): string[] {
  return word.match(FACTOR) ?? [];
}

/** Whether the word is one name whatever letters it has. */
export function isReserved(word: string): boolean {
  return GREEK_LETTERS.has(word.replace(/\d+$/, "")) || CONSTANTS.has(word) || FUNCTIONS.has(word);
}
