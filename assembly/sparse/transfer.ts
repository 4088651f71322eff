// The position-independent form in which JavaScript keeps a polynomial (ts/kernel/wasm/image.ts reads it too):
//   four i32: terms, bits, words, and the size of the whole in i32
//   the monomials, in the tightest packing, so that equal polynomials have equal bytes
//   the coefficients; a big one is 2^62 plus its offset in bytes from the header
//   the big integers, and a zero i32 if that makes the size even
import { spend } from "../deadline";
import { BIG, Int, asBig, isSmall } from "../integer/integer";
import { allocate, release } from "../memory/arena";
import { Block } from "../memory/block";
import { bitsFor, wordsFor } from "./monomial";
import { Polynomial } from "./polynomial";

const HEADER_INTS = 4;

function tightened(p: Polynomial): Polynomial {
  if (p.bits == 8 && p.words == 1) return p;
  const degrees = p.degrees();
  let largest = 0;
  let used = 0;
  for (let v = 0; v < p.variableCount; v++) {
    largest = max(largest, degrees[v]);
    if (degrees[v] > 0) used = v + 1;
  }
  const bits = bitsFor(largest);
  return p.repacked(bits, wordsFor(used, bits));
}

export function serialize(loose: Polynomial): Block<i32> {
  const p = tightened(loose);
  const fixedInts = HEADER_INTS + 2 * <i64>p.length * (p.words + 1);
  let size = fixedInts;
  for (let i = 0; i < p.length; i++) if (!isSmall(p.coefficients[i])) size += 1 + asBig(p.coefficients[i]).size;
  size += size & 1;
  spend(size);
  const image = Block.allocate<i32>(size);
  image[<i32>size - 1] = 0;
  image[0] = p.length;
  image[1] = p.bits;
  image[2] = p.words;
  image[3] = <i32>size;
  const monomials = changetype<Block<u64>>(image.from(HEADER_INTS));
  monomials.assign(p.monomials, p.length * p.words);
  const coefficients = changetype<Block<Int>>(monomials.from(p.length * p.words));
  if (size == fixedInts) coefficients.assign(p.coefficients, p.length);
  else for (let i = 0, next = <i32>fixedInts; i < p.length; i++) {
    const c = p.coefficients[i];
    coefficients[i] = isSmall(c) ? c : BIG + 4 * <i64>next;
    if (isSmall(c)) continue;
    image.from(next).assign(changetype<Block<i32>>(asBig(c)), 1 + asBig(c).size);
    next += 1 + asBig(c).size;
  }
  return image;
}

@inline
export function imageSize(image: Block<i32>): i32 {
  return image[3];
}

/** Reads an image in place, once. */
export function deserialize(image: Block<i32>): Polynomial {
  const length = image[0];
  const words = image[2];
  const monomials = changetype<Block<u64>>(image.from(HEADER_INTS));
  const coefficients = changetype<Block<Int>>(monomials.from(length * words));
  if (imageSize(image) > HEADER_INTS + 2 * length * (words + 1)) {
    for (let i = 0; i < length; i++) if (!isSmall(coefficients[i])) coefficients[i] = coefficients[i] + image.address;
  }
  return Polynomial.of(image[1], words, monomials, coefficients, length);
}

/** Releases the arena down to `position`, except for one polynomial, which moves. Its packing may change. */
export function retain(position: usize, p: Polynomial): Polynomial {
  const image = serialize(p);
  const bytes: usize = 4 * <usize>imageSize(image);
  memory.copy(position, image.address, bytes);
  release(position);
  return deserialize(changetype<Block<i32>>(allocate(bytes)));
}
