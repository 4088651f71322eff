import { spend } from "../deadline";
import { Int, addIntegers, subtractIntegers } from "../integer/integer";
import { Block } from "../memory/block";
import { compareKeys } from "../memory/sort";
import { canonical, negateCoefficient } from "./coefficient";
import { Polynomial } from "./polynomial";

function merge(a: Polynomial, b: Polynomial, subtracting: bool): Polynomial {
  a = a.alignedWith(b);
  b = b.alignedWith(a);
  spend(a.length + b.length);
  const result = a.emptyLike(a.length + b.length);
  let i = 0;
  let j = 0;
  while (i < a.length || j < b.length) {
    const order = i == a.length ? -1 : j == b.length ? 1 : compareKeys(a.monomial(i), b.monomial(j), a.words);
    if (order > 0) {
      result.push(a.monomial(i), a.coefficients[i]);
    } else if (order < 0) {
      result.push(b.monomial(j), subtracting ? negateCoefficient(b.coefficients[j]) : b.coefficients[j]);
    } else {
      const x = a.coefficients[i];
      const y = b.coefficients[j];
      const sum = canonical(subtracting ? subtractIntegers(x, y) : addIntegers(x, y));
      if (sum != 0) result.push(a.monomial(i), sum);
    }
    i += i32(order >= 0);
    j += i32(order <= 0);
  }
  return result;
}

export function add(a: Polynomial, b: Polynomial): Polynomial {
  return merge(a, b, false);
}

export function subtract(a: Polynomial, b: Polynomial): Polynomial {
  return merge(a, b, true);
}

export function negated(a: Polynomial): Polynomial {
  const coefficients = Block.allocate<Int>(a.length);
  for (let i = 0; i < a.length; i++) coefficients[i] = negateCoefficient(a.coefficients[i]);
  return a.withCoefficients(coefficients);
}
