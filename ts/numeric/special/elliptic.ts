// Elliptic integrals from Carlson's symmetric forms, and elliptic functions.
import type { Complex } from "../complex.js";
import { CIRCULAR, cos, sin } from "../elementary.js";

const MAX_HALVINGS = 2000;

/** The mean, and the elementary symmetric functions of the relative distances from it. */
function spread(args: readonly Complex[]): { mean: Complex; e: Complex[] } {
  const mean = args.reduce((sum, arg) => sum.add(arg)).div(args.length);
  const e = args
    .map((arg) => mean.sub(arg).div(mean))
    .reduce(
      (sums, d) => [...sums, mean.lift(0)].map((sum, k) => (k === 0 ? sum : sum.add(sums[k - 1].mul(d)))),
      [mean.lift(1)],
    );
  return { mean, e };
}

/** What one duplication adds to R_J, from the square roots of its arguments. */
function thirdKindTerm([a, b, c, q]: readonly Complex[]): Complex {
  const d = q.add(a).mul(q.add(b)).mul(q.add(c));
  const square = q.sub(a).mul(q.sub(b)).mul(q.sub(c)).div(d);
  if (square.isZero) return d.inv().mul(6);
  const root = square.sqrt();
  const ratio = root.isNegligibleIn(d.lift(1), (2 * root.reals.bits) / 3)
    ? square.div(-3).add(1)
    : CIRCULAR.atan(root).div(root);
  return ratio.mul(6).div(d);
}

/**
 * R_F(x, y, z), and R_J(x, y, z, p) if p is given. Duplication makes the arguments agree to a sixth of the bits, and
 * Taylor polynomials of degree 5 do the rest.
 */
function carlson(given: readonly Complex[]): [first: Complex, third: Complex] {
  const { bits } = given[0].reals;
  let args = given;
  let [sum, weight] = [given[0].lift(0), given[0].lift(1)];
  for (let k = 0; k < bits && !args.every((arg) => arg.sub(args[0]).isNegligibleIn(args[0], (5 * bits) / 6 - 2)); k++) {
    const roots = args.map((arg) => arg.sqrt());
    const lambda = roots[0].mul(roots[1].add(roots[2])).add(roots[1].mul(roots[2]));
    if (args.length > 3) [sum, weight] = [sum.add(weight.mul(thirdKindTerm(roots))), weight.div(4)];
    args = args.map((arg) => arg.add(lambda).div(4));
  }
  const { mean, e } = spread(args.slice(0, 3));
  const first = e[2]
    .mul(e[2].div(24).sub(e[3].mul(3).div(44)))
    .sub(e[2].div(10))
    .add(e[3].div(14))
    .add(1)
    .div(mean.sqrt());
  if (args.length === 3) return [first, sum];
  const { mean: centre, e: f } = spread([...args, args[3]]);
  const quadratic = f[2].mul(9).mul(f[2].div(88).sub(f[3].div(52)));
  const linear = f[5].div(26).sub(f[4].div(22)).sub(f[2].div(14)).mul(3).add(f[3].div(6));
  return [first, sum.add(weight.mul(quadratic.add(linear).add(1)).div(centre.sqrt().pow(3)))];
}

/** s·R_F + weight·s³·R_J/3 with s = sin φ and p = 1 − n·s². Each half period of φ adds twice the complete integral. */
function legendre(phi: Complex, m: Complex, n: Complex, weight: Complex): Complex {
  const at = (s: Complex, c: Complex): Complex => {
    const oneLess = (k: Complex): Complex => k.mul(s).mul(s).neg().add(1);
    const [first, third] = carlson([c.mul(c), oneLess(m), s.lift(1), ...(weight.isZero ? [] : [oneLess(n)])]);
    return first.mul(s).add(third.mul(weight).mul(s.pow(3)).div(3));
  };
  const turns = Math.abs(phi.parts[0]) > Math.PI / 2 ? Math.round(phi.parts[0] / Math.PI) : 0;
  const reduced = phi.sub(phi.pi.mul(turns));
  const value = at(sin(reduced), cos(reduced));
  return turns === 0 ? value : value.add(at(phi.lift(1), phi.lift(0)).mul(2 * turns));
}

/** sn, cn and dn, by the descending Landen transformation. */
function jacobi(u: Complex, m: Complex): Complex[] {
  if (!(m.magnitude > -2 * u.reals.bits - 3 * u.size) || !u.isFinite) return [sin(u), cos(u), u.lift(1)];
  if (m.sub(1).isZero) return [CIRCULAR.tanh(u), CIRCULAR.sech(u), CIRCULAR.sech(u)];
  const k = m.div(m.neg().add(1).sqrt().add(1).pow(2));
  const [s, c, d] = jacobi(u.div(k.add(1)), k.mul(k));
  const square = k.mul(s).mul(s);
  return [k.add(1).mul(s), c.mul(d), square.neg().add(1)].map((above) => above.div(square.add(1)));
}

/** The angle of (cn, sn). For m < 1 it grows by π in each half period, which tells its number of turns. */
function amplitude(u: Complex, m: Complex): Complex {
  const [s, c] = jacobi(u, m);
  const angle = c.add(s.timesI()).log().timesI().neg();
  const mean = m.parts[0] < 1 ? u.mul(u.pi).div(ELLIPTIC.elliptic_k(m).mul(2)) : angle;
  const turned = angle.add(u.pi.mul(2 * Math.round(mean.sub(angle).parts[0] / (2 * Math.PI))));
  return u.isReal && m.isReal ? turned.real : turned;
}

/** ℘ and ℘′: the Laurent series near 0, then duplication. */
function weierstrass(z: Complex, g2: Complex, g3: Complex): Complex[] {
  const scale = z.size * Math.max(g2.size ** (1 / 4), g3.size ** (1 / 6));
  const halvings = Math.min(MAX_HALVINGS, Math.max(0, Math.ceil(Math.log2(scale)) + 3));
  const w = z.div(z.lift(2).pow(halvings));
  // ℘ = Σ tₖ/w², where tₖ has w^(2k).
  const terms = [z.lift(1), z.lift(0), g2.mul(w.pow(4)).div(20), g3.mul(w.pow(6)).div(28)];
  for (let k = 4; k < z.reals.bits / 6 + 4; k++)
    terms.push(
      terms
        .slice(2, k - 1)
        .reduce((sum, t, j) => sum.add(t.mul(terms[k - 2 - j])), terms[1])
        .mul(3)
        .div((2 * k + 1) * (k - 3)),
    );
  let value = terms.reduce((sum, t) => sum.add(t)).div(w.mul(w));
  let slope = terms.reduce((sum, t, k) => sum.add(t.mul(2 * k - 2)), terms[1]).div(w.pow(3));
  for (let k = 0; k < halvings; k++) {
    const tangent = value.mul(value).mul(6).sub(g2.div(2)).div(slope);
    const doubled = tangent.mul(tangent).div(4).sub(value.mul(2));
    [value, slope] = [doubled, tangent.mul(value.sub(doubled)).sub(slope)];
  }
  return [value, slope];
}

export const ELLIPTIC: Readonly<Record<string, (...args: Complex[]) => Complex>> = {
  elliptic_f: (phi, m) => legendre(phi, m, m.lift(0), m.lift(0)),
  elliptic_e: (...args) =>
    args.length === 1
      ? ELLIPTIC.elliptic_e(args[0].pi.div(2), args[0])
      : legendre(args[0], args[1], args[1].lift(0), args[1].neg()),
  elliptic_pi: (n, phi, m) => legendre(phi, m, n, n),
  elliptic_k: (m) => ELLIPTIC.elliptic_f(m.pi.div(2), m),
  jacobi_am: amplitude,
  jacobi_sn: (u, m) => jacobi(u, m)[0],
  jacobi_cn: (u, m) => jacobi(u, m)[1],
  jacobi_dn: (u, m) => jacobi(u, m)[2],
  weierstrass_p: (z, g2, g3) => weierstrass(z, g2, g3)[0],
  weierstrass_pprime: (z, g2, g3) => weierstrass(z, g2, g3)[1],
};
