// The process of the contestant `parametrize`.
import { createInterface } from "node:readline";
import { load } from "../../ts/api/index.js";
import { REPLY_MARK, type Reply } from "../solvers/contestant.js";

const engine = await load();
for await (const line of createInterface(process.stdin)) {
  const { equation, timeout } = JSON.parse(line) as { equation: string; timeout: number };
  const { status, message, ms, parametrization: found } = engine.parametrize(equation, { timeout });
  const branches = found ? [{ equations: [...found.point, ...found.equations], auxiliary: found.auxiliary }] : [];
  console.log(`\n${REPLY_MARK}${JSON.stringify({ status, message, ms, branches } satisfies Reply)}`);
}
