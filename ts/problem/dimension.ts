// How many constants the general solution of an ordinary system has.
import { LinearSystem, linearForms } from "./linear-system.js";
import { totalOrder, type Problem } from "./problem.js";

/**
 * Jacobi's number: the largest sum of orders with one from each row and each column, or −∞ if every such choice has an
 * unknown that its equation lacks. Rows are matched one by one along a path of the greatest gain.
 */
function jacobiNumber(orders: readonly (readonly number[])[]): number {
  const rowOf: (number | undefined)[] = [];
  let total = 0;
  for (const [start, first] of orders.entries()) {
    const gains = [...first];
    const before: (number | undefined)[] = [];
    for (let isRising = true; isRising;) {
      isRising = false;
      for (const [j, i] of rowOf.entries())
        for (const [k, order] of i === undefined ? [] : orders[i].entries()) {
          const gain = gains[j] - orders[i ?? 0][j] + order;
          if (gain > gains[k]) [gains[k], before[k], isRising] = [gain, j, true];
        }
    }
    const open = [...gains.keys()].filter((j) => rowOf[j] === undefined);
    let end = open.reduce((best, j) => (gains[j] > gains[best] ? j : best));
    total += gains[end];
    if (total === -Infinity) return total;
    for (let from = before[end]; from !== undefined; end = from, from = before[end]) rowOf[end] = rowOf[from];
    rowOf[end] = start;
  }
  return total;
}

/**
 * Exact for a linear system. For another it is Jacobi's bound, which is attained unless the leading terms of the
 * linearized system are dependent. Infinite if some unknown stays arbitrary, since no constants then suffice.
 */
export function dimensionOf(problem: Problem): number {
  const { functions, equations, unknowns } = problem;
  const forms = linearForms(problem);
  if (forms !== null) {
    const system = new LinearSystem(functions, unknowns[0].variables[0], unknowns.length, forms);
    return system.rules.includes(undefined) ? Infinity : system.state.length;
  }
  if (equations.length !== unknowns.length) return equations.length < unknowns.length ? Infinity : totalOrder(problem);
  const orders = equations.map((f) => unknowns.map((jets) => jets.in(f).at(-1)?.by.length ?? -Infinity));
  return Math.abs(jacobiNumber(orders));
}
