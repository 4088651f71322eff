// The calling convention. JavaScript writes the operands one after another at the base of the arena: polynomials as
// sparse/transfer.ts lays them out, and vectors as a length and that many residues, padded to an even size.
// A kernel returns the address of its result, or 0 for none. A list is a count and that many addresses.
import { allocate, arenaBase, release } from "./memory/arena";
import { Block } from "./memory/block";
import { reseed } from "./modular/random";
import { useCharacteristic } from "./sparse/coefficient";
import { Polynomial } from "./sparse/polynomial";
import { deserialize, imageSize, serialize } from "./sparse/transfer";
import { Dense } from "./univariate/dense";

let cursor: usize = 0;

/** Forgets the last call, whether it returned or not. The operands end at `end`. */
export function begin(end: usize, modulus: u32): void {
  cursor = arenaBase();
  release(cursor);
  allocate(end - cursor);
  useCharacteristic(modulus);
  reseed();
}

export function nextPolynomial(): Polynomial {
  const image = changetype<Block<i32>>(cursor);
  cursor += 4 * imageSize(image);
  return deserialize(image);
}

export function nextPolynomials(count: i32): Polynomial[] {
  const polynomials: Polynomial[] = [];
  for (let i = 0; i < count; i++) polynomials.push(nextPolynomial());
  return polynomials;
}

export function nextVector(): Dense {
  const image = changetype<Block<u32>>(cursor);
  cursor += 4 * ((image[0] + 2) & ~1);
  return Dense.of(image.from(1), image[0]);
}

export function polynomialResult(p: Polynomial | null): usize {
  return p === null ? 0 : serialize(p).address;
}

export function vectorResult(entries: Block<u32>, length: i32): usize {
  const image = Block.allocate<u32>(length + 1);
  image[0] = length;
  image.from(1).assign(entries, length);
  return image.address;
}

export function denseResult(p: Dense): usize {
  return vectorResult(p.coefficients, p.length);
}

export function listResult(addresses: usize[]): usize {
  return vectorResult(changetype<Block<u32>>(addresses.dataStart), addresses.length);
}

export function polynomialsResult(polynomials: Polynomial[]): usize {
  return listResult(polynomials.map<usize>((p: Polynomial): usize => polynomialResult(p)));
}
