// Legendre's integrals, and the elliptic functions of Jacobi and Weierstrass. Maple's take the modulus √m.
import { refuseZeroDivisor } from "../../kernel/errors.js";
import { ELLIPTIC } from "../../numeric/special/elliptic.js";
import { operatorName, type FunctionDefinition } from "./definition.js";

function jacobi(kind: string, rules: Omit<FunctionDefinition, "signature">): FunctionDefinition {
  const [name, title] = [`jacobi_${kind}`, `Jacobi${kind.toUpperCase()}`];
  return {
    signature: `${name}(z, a)`,
    spellings: [`${operatorName(kind)}\\left(#1 \\mid #2\\right)`, title, name, `${title}(#1, sqrt(#2))`, title, name],
    value: ELLIPTIC[name],
    simplified(calls, [z, a]) {
      const inner = calls.asApplication(z);
      if (inner?.name !== "elliptic_f" || !inner.args[1].equals(a)) return null;
      const [sine, cosine] = ["sin", "cos"].map((each) => calls.call(each, inner.args[0]));
      return { sn: sine, cn: cosine }[kind] ?? calls.call("sqrt", a.mul(sine.pow(2)).neg().add(1));
    },
    ...rules,
  };
}

function weierstrass(
  name: string,
  latex: string,
  title: string,
): Pick<FunctionDefinition, "signature" | "spellings" | "value" | "simplified"> {
  return {
    signature: `${name}(z, a, b)`,
    spellings: [`${latex}\\left(#1; #2, #3\\right)`, title, name, title, `${title}[#1, {#2, #3}]`, name],
    value: ELLIPTIC[name],
    simplified: (_, [z]) => (z.isZero ? refuseZeroDivisor() : null),
  };
}

export const ELLIPTIC_FUNCTIONS: readonly FunctionDefinition[] = [
  {
    signature: "elliptic_f(z, a)",
    spellings: [
      "F\\left(#1 \\mid #2\\right)",
      "EllipticF",
      "elliptic_f",
      "InverseJacobiAM(#1, sqrt(#2))",
      "EllipticF",
      "elliptic_f",
    ],
    value: ELLIPTIC.elliptic_f,
    derivative: "1/sqrt(1 - a*sin(z)^2)",
    values: { 0: "0" },
  },
  {
    signature: "elliptic_e(z, a)",
    spellings: [
      "E\\left(#1 \\mid #2\\right)",
      "EllipticE",
      "elliptic_e",
      "Int(sqrt(1 - @2*sin(_t)^2), _t = 0 .. #1)",
      "EllipticE",
      "elliptic_e",
    ],
    value: ELLIPTIC.elliptic_e,
    derivative: "sqrt(1 - a*sin(z)^2)",
    values: { 0: "0" },
  },
  {
    signature: "elliptic_e(z)",
    spellings: ["E", "EllipticE", "elliptic_e", "EllipticE(sqrt(#1))", "EllipticE", "elliptic_ec"],
    value: ELLIPTIC.elliptic_e,
    derivative: "(f - elliptic_k(z))/(2*z)",
    values: { 0: "pi/2" },
  },
  {
    signature: "elliptic_k(z)",
    spellings: ["K", "EllipticK", "elliptic_k", "EllipticK(sqrt(#1))", "EllipticK", "elliptic_kc"],
    value: ELLIPTIC.elliptic_k,
    derivative: "(elliptic_e(z) - (1 - z)*f)/(2*z*(1 - z))",
    values: { 0: "pi/2" },
  },
  {
    signature: "jacobi_am(z, a)",
    spellings: [
      `${operatorName("am")}\\left(#1 \\mid #2\\right)`,
      "JacobiAmplitude",
      "jacobi_am",
      "JacobiAM(#1, sqrt(#2))",
      "JacobiAmplitude",
      "'integrate(jacobi_dn(_t, #2), _t, 0, #1)",
    ],
    value: ELLIPTIC.jacobi_am,
    derivative: "jacobi_dn(z, a)",
    onCircle: ["jacobi_sn(z, a)", "jacobi_cn(z, a)"],
    values: { 0: "0" },
    preimages: ["elliptic_f(f, a)"],
  },
  {
    signature: "elliptic_pi(a, z, b)",
    spellings: [
      "\\Pi\\left(#1; #2 \\mid #3\\right)",
      "EllipticPi",
      "elliptic_pi",
      "Int(1/((1 - @1*sin(_t)^2)*sqrt(1 - @3*sin(_t)^2)), _t = 0 .. #2)",
      "EllipticPi",
      "elliptic_pi",
    ],
    value: ELLIPTIC.elliptic_pi,
    derivative: "1/((1 - a*sin(z)^2)*sqrt(1 - b*sin(z)^2))",
    values: { 0: "0" },
  },
  jacobi("sn", {
    derivative: "jacobi_cn(z, a)*jacobi_dn(z, a)",
    values: { 0: "0" },
    preimages: ["elliptic_f(asin(f), a)", "elliptic_f(pi - asin(f), a)"],
  }),
  jacobi("cn", {
    derivative: "-jacobi_sn(z, a)*jacobi_dn(z, a)",
    square: ["jacobi_sn", "1 - g^2"],

    preimages: ["elliptic_f(acos(f), a)", "-elliptic_f(acos(f), a)"],
    values: { 0: "1" },
  }),
  jacobi("dn", {
    derivative: "-a*jacobi_sn(z, a)*jacobi_cn(z, a)",
    square: ["jacobi_sn", "1 - a*g^2"],
    preimages: ["elliptic_f(asin(sqrt((1 - f^2)/a)), a)", "-elliptic_f(asin(sqrt((1 - f^2)/a)), a)"],
    values: { 0: "1" },
  }),
  {
    ...weierstrass("weierstrass_p", "\\wp", "WeierstrassP"),
    derivative: "weierstrass_pprime(z, a, b)",
    expansions: { 0: "1/z^2 + a*z^2/20 + b*z^4/28 + a^2*z^6/1200 + O*z^8" },
  },
  {
    ...weierstrass("weierstrass_pprime", "\\wp'", "WeierstrassPPrime"),
    derivative: "6*weierstrass_p(z, a, b)^2 - a/2",
    square: ["weierstrass_p", "4*g^3 - a*g - b"],
    expansions: { 0: "a*z/10 - 2/z^3 + b*z^3/7 + a^2*z^5/200 + O*z^7" },
  },
];
