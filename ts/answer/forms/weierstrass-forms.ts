// Shortens a rational function of ℘(x + C) and ℘′(x + C), by their relation and by moving the origin, which C absorbs.
import { rootsInField, squareRoot } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";

/** Beyond these sizes the addition theorem costs much and shortens nothing. */
const MAX_TERMS_IN_INVARIANTS = 12;
const MAX_TERMS_TO_MOVE = 60;

/** The shortest of f, of f as A(℘) + B(℘)·℘′, and of that with one of its poles at the origin. */
export function shortestWeierstrassForm(functions: DifferentialField, f: Fraction): Fraction {
  const [slope, generator] = functions.within(f).find(([, { name }]) => name === "weierstrass_pprime") ?? [];
  if (slope === undefined || generator === undefined) return f;
  if (generator.args.some(({ termCount }) => termCount > MAX_TERMS_IN_INVARIANTS)) return f;
  const { field } = functions;
  const [P, [, g2, g3]] = [functions.call("weierstrass_p", ...generator.args), generator.args];
  const [p] = P.variables;
  const cubic = P.pow(3).mul(4).sub(g2.mul(P)).sub(g3).in(field);
  const curve = field.extend(field.variable(slope, 2).sub(cubic), slope);
  const reduced = curve.ratio(f.num, f.den).in(field);
  const poles =
    reduced.den.termCount < 3 || reduced.termCount > MAX_TERMS_TO_MOVE ? [] : rootsInField(field.of(reduced.den), p);
  const moved = poles.flatMap((e) => {
    const height = squareRoot(cubic.substitute(p, e));
    return (height === null ? [] : [height, height.neg()]).map((h) => {
      // The addition theorem, for the point (e, h).
      const chord = curve.root.sub(h).div(P.sub(e));
      const abscissa = chord.mul(chord).div(4).sub(P).sub(e);
      const ordinate = chord.mul(e.sub(abscissa)).sub(h);
      const [A, B] = [0, 1].map((k) => reduced.coefficient(slope, k).in(curve).substitute(p, abscissa));
      return A.add(B.mul(ordinate)).in(field);
    });
  });
  return [reduced, ...moved].reduce((best, each) => (each.termCount < best.termCount ? each : best), f);
}
