import { test } from "uvu";
import * as assert from "uvu/assert";
import { answers, engine } from "../support/engine.js";
import { parseEquation } from "../../build/ts/expression/input/parse.js";
import { printRelation } from "../../build/ts/expression/print.js";

/** Rows of cells that are parted by " | ". */
const table = (strings) =>
  strings.raw[0]
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" | "));

const READINGS = table`
  \frac{dy}{dx} = \frac{x}{y} | y' = x/y | y(x)
  $\frac{d^2y}{dx^2} + \omega^2 y = 0$ | y'' + omega^2*y = 0 | y(x)
  \[ \dfrac{\mathrm{d}^{2} y}{\mathrm{d} t^{2}} = -ky. \] | y'' = -k*y | y(t)
  \frac{d^{2}}{d x^{2}} y{\left(x \right)} = x y{\left(x \right)} | y'' = x*y | y(x)
  \left(\frac{dy}{dx}\right)^2 = 2\cdot\sqrt{y} \times \sqrt[3]{x} | y'^2 = 2*sqrt(y)*x^(1/3) | y(x)
  x\frac{dy}{dx}y = \frac12 ab | x*y'*y = a*b/2 | y(x)
  \frac{\partial u}{\partial t} = \frac{\partial^2 u}{\partial x \partial t} | u_t = u_tx | u(t,x)
  \partial_t u = \partial_x^2 u + u_{xx}u | u_t = u_xx + u_xx*u | u(t,x)
  y^{\prime\prime} + y^\prime + y^{\prime 2} + {y'}^2 + y^{(4)} | y'' + y' + y'^2 + y'^2 + y'''' = 0 | y(x)
  \ddot\theta + \dot{\theta} = \alpha_1\theta + a_1t | theta'' + theta' = alpha_1*theta + a_1*t | theta(t)
  \frac{dr}{d\theta} = \mathrm{rate}\, r \left[1 - \varepsilon r\right] | r' = rate*r*(1 - epsilon*r) | r(theta)
  y' = \frac{d}{x} + \frac{\delta}{d} + x^2y + 2e-1 | y' = d/x + delta/d + x^2*y + 2*e - 1 | y(x)
  Eq(Derivative(y(x), x), y(x)**2 + Rational(1, 2) + S(1)/3) | y' = y^2 + 1/2 + 1/3 | y(x)
  Derivative(f(t), (t, 2)) + Derivative(f(t), t, t) + sp.sqrt(t) | f'' + f'' + sqrt(t) = 0 | f(t)
  y(x).diff(x, 2) + y(x).diff(x).diff(x) + y(x).diff()**2 + y.diff(x) | y'' + y'' + y'^2 + y' = 0 | y(x)
  Derivative(y(x), x) = Derivative(h(y(x)), y(x)) + Derivative(y(x)**3, (y(x), 2)) | y' = h'(y) + 6*y | y(x)
  y(x).diff(x) = Subs(Derivative(h(_xi_1), (_xi_1, 2)), _xi_1, 2*x) | y' = h''(2*x) | y(x)
  y(x).diff(x) = Subs(Derivative(f(y(x), _xi_2), _xi_2), (_xi_2,), (x + 1,)) | y' = f'2(y, x + 1) | y(x)
  y' = piecewise(x < 1, x, x >= 2, 3) | y' = x*(1 - Heaviside(x - 1)) + 3*Heaviside(x - 2)*Heaviside(x - 1) | y(x)
  y(x).diff(x) = Piecewise((x, (x > 0) & (1 > x)), (0, True)) | y' = x*Heaviside(x)*(1 - Heaviside(x - 1)) | y(x)
  y'[x] == Piecewise[{{x, x ≥ 1}}, 2] | y' = x*Heaviside(x - 1) + 2*(1 - Heaviside(x - 1)) | y(x)
  y'[x] == D[h[y[x]], y[x]] | y' = h'(y) | y(x)
  u(x, t).diff(t) - u(x, t).diff(x, x) | u_t - u_xx = 0 | u(x,t)
  diff(y(x),x$2) + diff(diff(y(x),x),x) = Pi*y(x); | y'' + y'' = pi*y | y(x)
  D(y)(x) + (D@@2)(y)(x) + D(D(y))(x) = D(x + 1) | y' + y'' + y'' = D*(x + 1) | y(x)
  D[1](u)(x, t) = D[2, 2](u)(x, t) | u_x = u_tt | u(x,t)
  y''[x] + x y'[x]^2 == Sqrt[y[x]] | y'' + x*y'^2 = sqrt(y) | y(x)
  D[y[x], x] + D[y[x], {x, 2}] == Derivative[3][y][x] | y' + y'' = y''' | y(x)
  y'[x] == \[Alpha] y[x] + \[CapitalOmega] | y' = alpha*y + Omega | y(x)
  Derivative[0, 1][u][x, t] == D[u[x, t], x, x] | u_t = u_xx | u(x,t)
  'diff(y,x,2) + x*'diff(y,x) = %i*%pi*y$ | y'' + x*y' = I*pi*y | y(x)
  'diff(u,x,1,t,2) = u | u_ttx = u | u(t,x)
  y″ − 2·y′² = x⁻¹ × √y + √(x + 1) + y’ | y'' - 2*y'^2 = x^(-1)*sqrt(y) + sqrt(x + 1) + y' | y(x)
  d²y/dx² = αy + πx + ½x + a₁x + y⁽³⁾ | y'' = alpha*y + pi*x + x/2 + a_1*x + y''' | y(x)
  ∂u/∂t = ∂²u/∂x² + ∂²u/(∂x∂t) | u_t = u_xx + u_tx | u(t,x)
  ẍ + ẋ = 𝑥 | x'' + x' = x | x(t)
  d/dx y = d/dx(y(x)) + dy(x)/dx | y' = y' + y' | y(x)
  x dx + y dy = 0 | x + y*y' = 0 | y(x)
  2xydx = (x^2 - d y)dy | 2*x*y = (x^2 - d*y)*y' | y(x)
  dy/y = dx/x | y'/y = 1/x | y(x)
  r\,\mathrm{d}\theta - \theta\,\mathrm{d}r = 0 | r - theta*r' = 0 | r(theta)
  dx^2 + dy^2 = y dx^2 | 1 + y'^2 = y | y(x)
  y' = 0.5y + 1/2x + 1.5x + x/2 y | y' = y/2 + x/2 + 3*x/2 + x*y/2 | y(x)
  y'=pix + 2piy + alphax + pixel | y' = pi*x + 2*pi*y + alpha*x + pixel | y(x)
`;

for (const [text, expected, roles] of READINGS) {
  test(`reads ${text}`, () => {
    const { relation, unknown, variables } = parseEquation(text);
    assert.equal([printRelation(relation, variables.length > 1), `${unknown}(${variables})`], [expected, roles]);
  });
}

// The second cell is the text from the error's position on.
const REFUSALS = table`
  y' = \frac{x}{y | {y | never closed
  y' = \frac{x} | \frac{x} | lacks an argument
  \frac{dy}{dx} = \alpha + \oint x | \oint x | \\oint is not understood
  \frac{dy}{dx} = \frac{1}{x - x} | x - x} | zero
  \frac{d^2y}{dx} = 1 | \frac{d^2y}{dx} = 1 | order above and below
  \frac{dy}{dx^2} = 1 | \frac{dy}{dx^2} = 1 | order above and below
  $y' = x^23$ | 23$ | braces
  y' = 2\frac{1}{2} | \frac{1}{2} | sum or a product
  y' = \pm x | \pm x | two equations
  y′ = α² + § | § | unexpected character
  y′ = √2x | √2x | how far
  y' = y/2x | x | denominator
  y' = 1/xy | y | denominator
  y' = p + i + pix | pix | pi\*x or p\*i\*x
  y' = 1,5x | ,5x | point
  y'[x] == a[1] | [1] | index
  y'[x] == Sqrt[x | [x | never closed
  x dx + y dy = 1 | 1 | same degree
  p dq = q dp | dq = q dp | say which
`;

for (const [text, rest, message] of REFUSALS) {
  test(`refuses ${text}`, () => {
    const result = engine.solve(text);
    assert.match(result.message, new RegExp(message));
    assert.is(text.slice(result.position), rest);
  });
}

test("the stated unknown turns a differential form round", () => {
  assert.is(printRelation(parseEquation("x dx + y dy = 0", { unknown: "x" }).relation), "x*x' + y = 0");
});

test("every notation gives the same solutions", () => {
  const expected = answers(engine.solve("y' + y^2 = 0"));
  for (const text of ["\ufeffy′ + y² = 0\r", "$\\frac{dy}{dx} + y^{2} = 0$", "y'[x] + y[x]^2 == 0", "dy + y^2 dx = 0"])
    assert.equal(answers(engine.solve(text)), expected, text);
});

test.run();
