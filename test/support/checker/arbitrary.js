// Stand-ins for the arbitrary functions of an equation or an answer.
import { complex, sum } from "./complex.js";

const TERMS = 3;
const MAX_ARGUMENTS = 8;

/** The derivative of any order of a sum of simple fractions. Their poles are conjugate, so it is real on the reals. */
function randomFunction(random) {
  const terms = Array.from({ length: TERMS }, () => ({
    weights: Array.from({ length: MAX_ARGUMENTS }, () => 0.5 + random()),
    pole: complex(-1 - random(), 1 + random()),
    residue: complex(0.5 + random(), random()),
  })).flatMap((term) => [term, { ...term, pole: term.pole.conjugate(), residue: term.residue.conjugate() }]);
  const valueOf = ({ weights, pole, residue }, order, args) => {
    const distance = sum(args.map((arg, k) => arg.mul(weights[k]))).sub(pole);
    let value = residue.div(distance);
    for (let k = 1; k <= order; k++) value = value.mul(weights[0]).mul(-k).div(distance);
    return value;
  };
  return (order, args) => sum(terms.map((term) => valueOf(term, order, args)));
}

/** Looks up f, f', f'' and so on, for each of the names. */
export function arbitraryFunctions(names, random) {
  const chosen = new Map(names.map((name) => [name, randomFunction(random)]));
  return (primed) => {
    const name = primed.replaceAll("'", "");
    return chosen.has(name) ? (...args) => chosen.get(name)(primed.length - name.length, args) : undefined;
  };
}
