// Other ways to write a fitted solution: real where the conditions are, and without the inverse functions that fitting left.
import type { Assignment } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Valuation } from "../../calculus/limits/valuation.js";
import type { DifferentialField } from "../../differential/field.js";
import { formulaValue } from "../../differential/formula.js";
import type { Application } from "../../differential/functions/definition.js";
import { definitionOf } from "../../differential/functions/table.js";
import { rootIndex, type Entry } from "../../differential/generators.js";
import { symbol } from "../../expression/tree.js";
import { unlessUndefined } from "../../kernel/errors.js";
import { Complex } from "../../numeric/complex.js";
import { DOUBLES } from "../../numeric/reals.js";
import { isSameCandidate, mapSides, partsOf, termCountOf, type Candidate } from "../../problem/candidate.js";
import type { Fitted } from "../conditions/fit.js";
import { inHyperbolicFunctions, withOneExponential, withTangents } from "../conditions/hyperbolic.js";
import type { FitTask } from "../conditions/task.js";
import { plainJacobi } from "./jacobi.js";
import { plainRoot, rootByPrimes } from "./roots.js";
import { withKnownWronskian } from "./wronskian.js";

/** With each generator replaced where `change` gives a value for it, inner ones first. */
function rewritten(
  functions: DifferentialField,
  candidate: Candidate,
  change: (application: Application) => Fraction | null,
): Candidate {
  const rewrite = (f: Fraction): Fraction => {
    const values = functions.within(f).map(([variable, { name, args }]) => {
      const application = { name, args: args.map(rewrite) };
      return [variable, change(application) ?? functions.call(name, ...application.args)] as const;
    });
    return functions.reduce(values.reduce((g, [v, value]) => g.substitute(v, value), f));
  };
  return mapSides(candidate, rewrite);
}

/** How far beside the first place a sign is taken. */
const NEAR = 1e-3;

function besideThePlace(task: FitTask, start: Assignment): Valuation {
  const [{ at, side }] = task.places;
  const base = task.sample();
  const position = at ? base.of(at).add(side * NEAR) : Complex.of(DOUBLES, side / NEAR);
  return base.with([task.x, ...start.map(([v]) => v)], [position, ...start.map(([, value]) => base.of(value))]);
}

/** f(iu) is the partner at u, times i if f is odd. */
const ROTATED: Readonly<Record<string, readonly [partner: string, isOdd: boolean] | undefined>> = Object.fromEntries(
  [..."sin cos tan asin atan".split(" ").map((name) => [name, `${name}h`]), ["erf", "erfi"]].flatMap(([a, b]) => [
    [a, [b, a !== "cos"]],
    [b, [a, a !== "cos"]],
  ]),
);

/** log u = log(−u) + πi and uᵃ = (−u)ᵃ·exp(πia), where u is negative beside the place. An odd root becomes the real one. */
function withRealValues(task: FitTask, candidate: Candidate, sample: Valuation): Candidate {
  const { functions } = task;
  const halfTurn = (): Fraction => functions.call("pi").mul(task.reader.read(symbol("I")));
  return rewritten(functions, candidate, ({ name, args: [u, exponent] }) => {
    if (name.startsWith("jacobi")) return plainJacobi({ name, args: [u, exponent] }, sample);
    if (name === "exp") {
      const [pi] = functions.within(u).find(([, inner]) => inner.name === "pi") ?? [];
      const turns = pi === undefined ? null : u.partial(pi).mul(functions.call("pi")).div(halfTurn()).integer;
      return turns ? functions.exp(u.sub(halfTurn().mul(turns))).mul(turns % 2n === 0n ? 1 : -1) : null;
    }
    const [partner, isOdd] = ROTATED[name] ?? [];
    if (partner && !u.isZero && sample.of(u).real.isNegligibleIn(sample.of(u), 12)) {
      const unit = task.reader.read(symbol("I"));
      return functions.call(partner, u.div(unit)).mul(isOdd ? unit : 1);
    }
    if (name === "atanh" && sample.of(u).isReal && sample.of(u).size > 1) {
      const side = Math.sign(sample.of(functions.call(name, u)).parts[1]);
      return functions.call(name, u.inv()).add(halfTurn().mul(side).div(2));
    }
    const value = name === "log" || name === "^" ? sample.of(u) : null;
    if (!value?.isReal || !(value.parts[0] < 0)) return null;
    if (name === "log") return functions.call(name, u.neg()).add(halfTurn());
    const index = rootIndex({ name, args: [u, exponent] });
    const phase =
      index === 2
        ? task.reader.read(symbol("I"))
        : index !== null && index % 2 === 1
          ? u.field.integer(-1)
          : functions.exp(halfTurn().mul(exponent));
    return functions.power(u.neg(), exponent).mul(phase);
  });
}

/** exp(x + log 2) becomes 2·exp x, and sin(x + asin(1/3)) is expanded. */
function withoutInverses({ functions, x }: FitTask, candidate: Candidate): Candidate {
  const isInverse = ([variable, { name }]: Entry): boolean =>
    /^(log|a(sin|cos|tan|cot)h?)$/.test(name) && !functions.generators.hasInside(variable, x);
  return rewritten(functions, candidate, ({ name, args: [u, ...others] }) => {
    if (others.length > 0 || !/^(exp|(sin|cos|tan|cot)h?)$/.test(name) || !functions.within(u).some(isInverse))
      return null;
    const rest = functions
      .within(u)
      .filter(isInverse)
      .reduce((f, [variable]) => f.at(variable, 0) ?? f, u);
    const [shift, call] = [u.sub(rest), (other: string, z: Fraction): Fraction => functions.call(other, z)];
    if (name === "exp") return functions.exp(rest).mul(functions.independent(functions.exp(shift)));
    const suffix = name.endsWith("h") ? "h" : "";
    const [s, c] = ["sin", "cos"].map((other) => call(other + suffix, rest));
    const [ds, dc] = ["sin", "cos"].map((other) => functions.independent(call(other + suffix, shift)));
    const [sine, cosine] = [s.mul(dc).add(c.mul(ds)), c.mul(dc).sub(s.mul(ds).mul(suffix ? -1 : 1))];
    return { sin: sine, cos: cosine, tan: sine.div(cosine), cot: cosine.div(sine) }[name.slice(0, 3)] ?? null;
  });
}

/** Those that the conditions often single out: erfc at infinity, and the Bessel functions of the first kind at 0. */
function inOtherFunctions(functions: DifferentialField, application: Application): Fraction | null {
  const { name, args } = application;
  if (name === "erf")
    return functions
      .call("erfc", ...args)
      .neg()
      .add(1);
  if (name === "tan") return functions.call("sin", ...args).div(functions.call("cos", ...args));
  const expansion =
    /^bessel[yk]$/.test(name) && args[0].integer === null ? definitionOf(application)?.expansions?.[0] : undefined;
  return typeof expansion === "function" ? formulaValue(functions, expansion(args), application) : null;
}

/** √(tan²u/(1 + tan²u)) as sin u, up to a sign. The family of the other sign stands beside it. */
export function withoutRootsOfTangents(family: Candidate): Candidate {
  const { functions, value, implicit, auxiliary } = family;
  const hasTangent = ([, { kind, args }]: Entry): boolean =>
    kind === "root" && (functions?.within(args[0]).some(([, { name }]) => name === "tan") ?? false);
  if (!functions || implicit || auxiliary || family.kind !== "general" || !functions.within(value).some(hasTangent))
    return family;
  const sample = new Valuation(functions, () => Complex.of(DOUBLES, NEAR));
  const plain = rewritten(functions, family, (application) =>
    application.name === "tan" ? inOtherFunctions(functions, application) : plainRoot(application, sample),
  );
  return termCountOf([plain]) < termCountOf([family]) ? plain : family;
}

/** The transient of a forced oscillator in hyperbolic functions, apart from its steady state. Null if it has not both. */
function withTransientApart(functions: DifferentialField, f: Fraction): Fraction | null {
  const growths = functions.within(f).filter(([, { name }]) => name === "exp");
  const hasSurd = growths.some(
    ([
      ,
      {
        args: [u],
      },
    ]) => u.field.isAlgebraic(u.num) || functions.within(u).length > 0,
  );
  if (growths.length !== 2 || !hasSurd || growths.some(([v]) => f.den.collect(v).length > 1)) return null;
  const steady = f.field.ratio(
    growths.reduce((p, [v]) => p.coefficient(v, f.den.degree(v)), f.num),
    growths.reduce((p, [v]) => p.lead(v), f.den),
  );
  return steady.isZero ? null : steady.add(inHyperbolicFunctions(functions, f.sub(steady)));
}

/** The fitted solution itself comes first. They need not all meet the conditions. */
export function tidyForms(task: FitTask, fitted: Fitted): Candidate[] {
  const { functions } = task;
  const forms = [fitted.candidate];
  const add = (work: () => Candidate): Candidate => {
    const form = unlessUndefined(work) ?? forms[0];
    if (!forms.some((known) => isSameCandidate(known, form))) forms.push(form);
    return form;
  };
  if (partsOf(fitted.candidate).every((part) => functions.within(part).length === 0)) return forms;
  const sample = besideThePlace(task, fitted.start);
  add(() => withRealValues(task, fitted.candidate, sample));
  const plain = add(() => withRealValues(task, withoutInverses(task, fitted.candidate), sample));
  const reduced = add(() => mapSides(plain, (f) => functions.simplified(functions.independent(f))));
  const hyperbolic = add(() =>
    withRealValues(
      task,
      mapSides(reduced, (f) => inHyperbolicFunctions(functions, f)),
      sample,
    ),
  );
  const apart = reduced.implicit || reduced.further ? null : withTransientApart(functions, reduced.value);
  if (apart) add(() => withRealValues(task, { ...reduced, value: apart, isSuperposition: true }, sample));
  add(() => mapSides(plain, (f) => withTangents(functions, f, "")));
  add(() => mapSides(plain, (f) => withKnownWronskian(task, f)));
  const named = add(() => rewritten(functions, plain, (application) => inOtherFunctions(functions, application)));
  for (const form of new Set([plain, named, hyperbolic])) {
    const rooted = add(() => rewritten(functions, form, (application) => plainRoot(application, sample)));
    if (!isSameCandidate(rooted, form))
      add(() => mapSides(rooted, (f) => functions.simplified(functions.independent(f))));
  }
  const hasSeveral = (form: Candidate, isCounted: (application: Application) => boolean): boolean =>
    new Set(
      partsOf(form)
        .flatMap((part) => functions.within(part))
        .filter(([, generator]) => isCounted(generator)),
    ).size > 1;
  for (const form of forms.filter((each) => hasSeveral(each, ({ name, args }) => name === "^" && args[0].isNumber)))
    add(() => rewritten(functions, form, (application) => rootByPrimes(functions, application)));
  for (const form of forms.filter((each) => hasSeveral(each, ({ name }) => name === "exp")))
    add(() => mapSides(form, (f) => withOneExponential(functions, f)));
  return forms;
}
