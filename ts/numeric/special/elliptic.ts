// Elliptic integrals from Carlson's symmetric forms, and elliptic functions.
import type { Complex } from "../complex.js";
import { ELEMENTARY, cos, sin } from "../elementary.js";

const MAX_HALVINGS = 2000;

/** R_F(x, y, z) and R_J(x, y, z, p), by duplication until the arguments agree to half the bits. */
function carlson(given: readonly Complex[]): [first: Complex, third: Complex] {
  let args = given;
  let [sum, weight] = [given[0].lift(0), given[0].lift(1)];
  for (
    let k = 0;
    k < given[0].reals.bits &&
    !args.every((arg) => arg.sub(args[0]).isNegligibleIn(args[0], args[0].reals.bits / 2 - 2));
    k++
  ) {
    const [a, b, c, q] = args.map((arg) => arg.sqrt());
    const lambda = a.mul(b).add(b.mul(c)).add(c.mul(a));
    const d = q.add(a).mul(q.add(b)).mul(q.add(c));
    const root = q.sub(a).mul(q.sub(b)).mul(q.sub(c)).div(d).sqrt();
    const ratio = root.isNegligibleIn(weight.lift(1), (2 * root.reals.bits) / 3)
      ? root.mul(root).div(-3).add(1)
      : ELEMENTARY.atan(root).div(root);
    [sum, weight] = [sum.add(weight.mul(ratio).div(d)), weight.div(4)];
    args = args.map((arg) => arg.add(lambda).div(4));
  }
  const total = args[0].add(args[1]).add(args[2]);
  return [total.div(3).sqrt().inv(), sum.mul(6).add(weight.div(total.add(args[3].mul(2)).div(5).sqrt().pow(3)))];
}

/** s·R_F + weight·s³·R_J/3 with s = sin φ and p = 1 − n·s². Each half period of φ adds twice the complete integral. */
function legendre(phi: Complex, m: Complex, n: Complex, weight: Complex): Complex {
  const at = (s: Complex, c: Complex): Complex => {
    const oneLess = (k: Complex): Complex => k.mul(s).mul(s).neg().add(1);
    const [first, third] = carlson([c.mul(c), oneLess(m), s.lift(1), oneLess(n)]);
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
  if (m.sub(1).isZero) return [ELEMENTARY.tanh(u), ELEMENTARY.sech(u), ELEMENTARY.sech(u)];
  const k = m.div(m.neg().add(1).sqrt().add(1).pow(2));
  const [s, c, d] = jacobi(u.div(k.add(1)), k.mul(k));
  const square = k.mul(s).mul(s);
  return [k.add(1).mul(s), c.mul(d), square.neg().add(1)].map((above) => above.div(square.add(1)));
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
  jacobi_sn: (u, m) => jacobi(u, m)[0],
  jacobi_cn: (u, m) => jacobi(u, m)[1],
  jacobi_dn: (u, m) => jacobi(u, m)[2],
  weierstrass_p: (z, g2, g3) => weierstrass(z, g2, g3)[0],
  weierstrass_pprime: (z, g2, g3) => weierstrass(z, g2, g3)[1],
};
