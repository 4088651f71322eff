// Newton's method for one equation.
import { complex, NoValue, PRECISION } from "./complex.js";

const MAX_STEPS = 100;

export function rootNear(start, f) {
  let z = start;
  for (let count = 0; count < MAX_STEPS; count++) {
    const scale = Math.max(0, z.bits);
    const h = complex(1).timesPowerOfTwo(scale - PRECISION / 2);
    const value = f(z);
    if (value.isZero) return z;
    const step = value.mul(h).div(f(z.add(h)).sub(value));
    z = z.sub(step);
    if (step.bits < scale - PRECISION / 2) return z;
  }
  throw new NoValue("Newton's method does not converge");
}

/** The roots of a squarefree polynomial, in an order that depends on the polynomial alone. */
export function allRoots(polynomial, degree) {
  const roots = [];
  while (roots.length < degree) {
    const deflated = (z) => roots.reduce((value, root) => value.div(z.sub(root)), polynomial(z));
    roots.push(rootNear(rootNear(complex(0.41, 0.93), deflated), polynomial));
  }
  return roots;
}
