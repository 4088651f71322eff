import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { lowering } from "../../ts/scripts/lowering.js";

const HELPERS = new URL("../../build/ts/kernel/lowered.js", import.meta.url).href;

const SOURCE = `
const log: unknown[] = [];
const noted = <T>(value: T): T => (log.push(value), value);
const pairs: [number, string[]][] = [[1, ["a"]], [2, []], [3, ["b", "c"]]];
let [a, b] = [noted(1), noted(2)];
[a, b] = [b, a + b];
const list = [5, 6];
[list[0], list[1]] = [list[1], list[0]];
const [, second, third = 7] = list as (number | undefined)[];
const [head, ...tail] = list;
const [fromSet] = new Set([8]);
const closures: (() => unknown)[] = [];
outer: for (const [n, [letter = "none"]] of pairs)
  for (const [k, each] of list.entries()) {
    if (k > 0) continue outer;
    closures.push(() => [n, letter, each]);
  }
const queue = [1];
for (const n of queue) if (n < 4) queue.push(n + 1);
for (const [key, value] of new Map([[1, 2]])) log.push(key, value);
for (const character of "𝑥y") log.push(character);
const holes: number[] = [];
holes[2] = 9;
log.push(a, b, list, second, third, head, tail, fromSet, queue, closures.map((f) => f()));
log.push(pairs.flatMap(([n, letters], k) => (k === 1 ? String(n) : letters)), holes.flatMap((n) => [n, n]));
log.push([noted(0), ...list, noted(1), ...queue], [0, ...new Set(list)], [...list, ...tail], list);
for (const length of [-1, 0, 2.5, 9, 30]) {
  const items = Array.from({ length }, (_, k) => ({ k, rank: (7 * k) % 5 }));
  const ranks = items.map(({ rank }) => rank);
  log.push(items.toSorted((p, q) => p.rank - q.rank), [...new Set(ranks)], [ranks, 1, [[2]]].flat());
  log.push(ranks.sort((p, q) => q - p) === ranks, ranks, items);
}
const base = { a: 1, b: 2 };
log.push({ c: noted(3), ...base, b: noted(4), ...(a > 9 && { d: 5 }), ...{ a: 6 } }, { ...base } !== base, base);
class Counter {
  count = 1;
  next = (): number => ++this.count;
}
const counter = new Counter();
log.push(counter.next());
counter.next = () => -counter.count;
log.push(counter.next());
export default log;
`;

test("lowered code computes what the source does, in the same order", async () => {
  const folder = mkdtempSync(join(tmpdir(), "parasol-"));
  const file = join(folder, "sample.ts");
  writeFileSync(file, SOURCE);
  const options = { strict: true, target: ts.ScriptTarget.ES2022, lib: ["lib.es2023.d.ts"], types: [] };
  const program = ts.createProgram([file], options);
  rmSync(folder, { recursive: true });
  const emitted = (before) => {
    let code;
    program.emit(undefined, (_, text) => (code = text), undefined, false, { before });
    return code;
  };
  const [plain, lowered] = [[], [lowering(program.getTypeChecker(), () => HELPERS)]].map(emitted);
  const run = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
  assert.equal(await run(lowered), await run(plain));
  assert.not.match(lowered, /of pairs|\.flatMap|\.entries|\[a, b\] =|Array\.from|\.sort|\.\.\.base/);
});

test.run();
