// Euler's top, x′ = a·y·z, y′ = b·x·z, z′ = c·x·y. These are the equations of cn, sn and dn, up to their scales.
import { looksNegative } from "../../../differential/signs.js";
import { squareRootOf } from "../linear/modes.js";
import type { Reduction } from "./dynamics.js";

export const byJacobi: Reduction = function* ({ functions, task }, { time, variables, rates }, constants) {
  if (variables.length !== 3) return;
  const point = variables.map((v) => functions.field.variable(v));
  const factors = rates.map((f, k) => f.div(point[(k + 1) % 3].mul(point[(k + 2) % 3])));
  if (factors.some((c) => c.isZero || [time, ...variables].some((v) => c.involves(v)))) return;
  yield () => {
    task.steps.add`These are Euler's equations of a free top.`;
    // The solution is real if sn goes to the variable whose factor has the odd sign.
    const signs = factors.map(looksNegative);
    const odd = signs.findIndex((sign, k) => sign !== signs[(k + 1) % 3] && sign !== signs[(k + 2) % 3]);
    const middle = odd < 0 ? 1 : odd;
    const places = [0, 1, 2].filter((k) => k !== middle).toSpliced(1, 0, middle);
    const [a, b, c] = places.map((k) => factors[k]);
    const [p, q] = [a.mul(b).neg(), a.mul(c)].map((square) => squareRootOf(functions, square).inv());
    const [speed, phase, modulus] = constants.map((constant) => functions.field.variable(constant));
    const argument = speed.mul(functions.field.variable(time)).add(phase);
    const scales = [a.mul(p).mul(q).mul(modulus).neg(), q.mul(modulus), p];
    const values = ["jacobi_cn", "jacobi_sn", "jacobi_dn"].map(
      (name, k) =>
        [variables[places[k]], functions.call(name, argument, modulus.pow(2)).mul(scales[k]).mul(speed)] as const,
    );
    return [{ values, relations: [], nonZero: factors }];
  };
};
