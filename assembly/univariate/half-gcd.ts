// The half-gcd (Knuth and Schönhage, in the form of Thull and Yap). The first half of Euclid's quotients depends on
// the upper halves of the operands alone, so two calls of half the size and a few products give them all.
import { Block } from "../memory/block";
import { inverseMod, mulMod, negMod } from "../modular/field";
import { addScaled } from "../modular/vector";
import { Dense } from "./dense";
import { divideInPlace } from "./divide";
import { multiplyDense } from "./series";

/** Below this degree, single steps are faster than products of matrices. */
const DIRECT_DEGREE = 512;

export class Pair {
  constructor(public first: Dense, public second: Dense) {}

  /** (a, b) becomes (b, a − q·b). */
  stepped(q: Dense): Pair {
    return new Pair(this.second, this.first.minus(multiplyDense(q, this.second)));
  }
}

/** A matrix of two columns, which takes two remainders to two later ones. */
class Steps {
  constructor(public left: Pair, public right: Pair) {}

  apply(pair: Pair): Pair {
    return new Pair(
      multiplyDense(this.left.first, pair.first).plusMultiple(multiplyDense(this.right.first, pair.second), 1),
      multiplyDense(this.left.second, pair.first).plusMultiple(multiplyDense(this.right.second, pair.second), 1),
    );
  }
}

function constantWithRoom(value: u32, room: i32): Dense {
  const coefficients = Block.zeros<u32>(room + 1);
  coefficients[0] = value;
  return Dense.of(coefficients, 1);
}

/** first += c·x^shift·second, in place. Beyond its length `first` holds zeros. */
function addShifted(pair: Pair, c: u32, shift: i32): void {
  if (pair.second.length == 0) return;
  addScaled(pair.first.coefficients.from(shift), pair.second.coefficients, c, pair.second.length);
  pair.first.length = max(pair.first.length, pair.second.length + shift);
  pair.first.trim();
}

function exchange(pair: Pair): void {
  const first = pair.first;
  pair.first = pair.second;
  pair.second = first;
}

function directSteps(a: Dense, b: Dense, stop: i32): Steps {
  const rests = new Pair(a.copy(), b.copy());
  const left = new Pair(constantWithRoom(1, a.length), constantWithRoom(0, a.length));
  const right = new Pair(constantWithRoom(0, a.length), constantWithRoom(1, a.length));
  while (rests.second.degree >= stop) {
    const unit = negMod(inverseMod(rests.second.leading));
    while (rests.first.length >= rests.second.length) {
      const shift = rests.first.length - rests.second.length;
      const c = mulMod(unit, rests.first.leading);
      addShifted(rests, c, shift);
      addShifted(left, c, shift);
      addShifted(right, c, shift);
    }
    exchange(rests);
    exchange(left);
    exchange(right);
  }
  return new Steps(left, right);
}

/** For deg a > deg b: the steps after which the second remainder is the first below half of a's degree. */
function halfSteps(a: Dense, b: Dense): Steps {
  const half = a.length >> 1;
  if (a.degree < DIRECT_DEGREE || b.degree < half) return directSteps(a, b, half);
  const early = halfSteps(a.above(half), b.above(half));
  const middle = early.apply(new Pair(a, b));
  if (middle.second.degree < half) return early;
  const q = divideInPlace(middle.first, middle.second);
  const cut = 2 * half - middle.second.degree;
  const late = halfSteps(middle.second.above(cut), middle.first.above(cut));
  return new Steps(late.apply(early.left.stepped(q)), late.apply(early.right.stepped(q)));
}

/** For deg a > deg b: two later remainders, with the same gcd. The second is below half of a's degree. */
export function halfway(a: Dense, b: Dense): Pair {
  return halfSteps(a, b).apply(new Pair(a, b));
}
