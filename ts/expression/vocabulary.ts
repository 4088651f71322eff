// The words with a fixed meaning.

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

export const CONSTANTS = words("I pi E");

/** Those of the plain syntax, and others that people type, which are named in an error instead of being misread. */
export const FUNCTIONS = words(`
  sqrt exp log sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot asec acsc asinh acosh atanh acoth
  LambertW erf erfi erfinv Ei Si Ci gamma uppergamma besselj bessely besseli besselk airyai airybi airyaiprime airybiprime
  hyper hyperu whitm whitw elliptic_f elliptic_e elliptic_pi jacobi_sn jacobi_cn jacobi_dn weierstrass_p weierstrass_pprime
  Integral ln abs sign floor ceil min max arcsin arccos arctan`);

export const GREEK_LETTERS = words(`
  alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi psi omega
  Gamma Delta Theta Lambda Xi Sigma Upsilon Phi Psi Omega`);

export const NAME_PATTERN = /^[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)?$/;

/** Whether the word is one name whatever letters it has. */
export function isReserved(word: string): boolean {
  return GREEK_LETTERS.has(word.replace(/\d+$/, "")) || CONSTANTS.has(word) || FUNCTIONS.has(word);
}
