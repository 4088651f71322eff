// The ASCII spellings of Unicode mathematics.

function table(text: string): [string, string][] {
  return text
    .trim()
    .split(/\s+/)
    .flatMap((entry) => {
      const [characters, spelling] = entry.split(":");
      return [...characters].map((character): [string, string] => [character, spelling]);
    });
}

const OPERATORS = new Map(
  table(`
  ′’‘ʹʼ´:' ″”“":'' ‴:''' ⁗:'''' −–—‐‑:- ·⋅×∗•∙:* ÷⁄∕:/ ≠:!= ∂:∂ →:-> ≤≥⩽⩾∈:< ∣:|`),
);

const NAMES = new Map(
  table(`
  α:alpha β:beta γ:gamma δ:delta εϵ:epsilon ζ:zeta η:eta θϑ:theta ι:iota κ:kappa λ:lambda μµ:mu ν:nu ξ:xi π:pi ρϱ:rho σς:sigma τ:tau
  υ:upsilon φϕ:phi χ:chi ψ:psi ω:omega Γ:Gamma Δ:Delta Θ:Theta Λ:Lambda Ξ:Xi Σ:Sigma Υ:Upsilon Φ:Phi Ψ:Psi Ω:Omega ⅈ:\`I\` ⅇ:\`E\` ħℏ:hbar ℓ:ell ∞:oo`),
);

export const SUPERSCRIPTS = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿˣᵗʸᵏᵃᵇᵐ]+/y;
export const SUBSCRIPTS = /[₀-₉ₐ-ₓₕ-ₜᵢᵣᵧ]+/y;
export const VULGAR_FRACTION = /[¼-¾⅐-⅞]/y;

/** Small, wide and italic characters become the ordinary ones. */
export function flattened(text: string): string {
  return text.replaceAll("ᵧ", "y").normalize("NFKC").replaceAll("−", "-").replaceAll("⁄", "/");
}

/** The second shape of a letter, and the first. */
const VARIANTS = new Map(table("ε:ϵ φ:ϕ ϑ:θ ϱ:ρ ς:σ"));

/** The two shapes of a letter are one name, unless the text `has` both. */
export function greekName(character: string, has?: (other: string) => boolean): string | undefined {
  const name = NAMES.get(character) ?? NAMES.get(flattened(character));
  const first = VARIANTS.get(character);
  return first !== undefined && has?.(first) ? `var${name}` : name;
}

/** A character that has no ASCII spelling is kept, to be named in an error. */
export function asciiOf(character: string): string {
  if (/\p{Cf}/u.test(character)) return " ";
  const flat = flattened(character);
  return OPERATORS.get(character) ?? (/^[ -~∂]$/.test(flat) ? flat : character);
}

/** The letter under Newton's dots, and their number. */
export function undotted(text: string): [letter: string, order: number] | null {
  const match = /^(\p{L})([\u0307\u0308])/u.exec(text.normalize("NFD"));
  return match === null ? null : [greekName(match[1]) ?? match[1], match[2] === "\u0307" ? 1 : 2];
}
