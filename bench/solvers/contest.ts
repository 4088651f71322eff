// Gives each problem to every contestant in turn, so that a change in the machine's load meets them all alike.
import type { Engine } from "../../ts/api/index.js";
import { parseProblem } from "../../ts/expression/input/system.js";
import { descendants } from "../../ts/expression/tree.js";
import { isClaimed, type Branch, type Contestant, type Reply } from "./contestant.js";
import type { Entry } from "./problems.js";
import type { Runner } from "./runner.js";

const CHECK_SECONDS = 1;

export interface Attempt extends Reply {
  /** Whether it solved the problem or proved that there is no solution, and that has passed a check. */
  verified: boolean;
  /** The count of names and numbers in the answer. */
  answerSize: number;
}

export interface Row {
  id: Entry["id"];
  size?: number;
  /** By contestant. One that does not take the problem is absent. */
  attempts: Record<string, Attempt | undefined>;
}

/** Whether some branch satisfies the equation, with as many constants as its order. The others may be spurious. */
export function hasGeneralBranch(engine: Engine, problem: Entry, branches: readonly Branch[]): boolean {
  const { relations, unknowns } = parseProblem(problem.equation, problem);
  const nodes = relations.flatMap(({ left, right }) => [left, right]).flatMap((side) => descendants(side));
  const order = Math.max(...nodes.map((node) => (node.kind === "derivative" ? node.by.length : 0)));
  return branches.some(({ equations, auxiliary }) => {
    // A name that the peer reserves, such as beta, was given to it with an underscore.
    const solution = equations.map((text) => text.replace(/_\b/g, ""));
    const timeout = CHECK_SECONDS * unknowns.length;
    const { holds, general, constants = [] } = engine.verify({ ...problem, solution, auxiliary }, { timeout });
    return holds && (unknowns.length > 1 ? general : constants.length + (problem.conditions?.length ?? 0) >= order);
  });
}

/** By contestant. One that does not take the problem is absent. */
export async function repliesTo(runners: readonly Runner[], problem: Entry): Promise<Map<Contestant, Reply>> {
  const replies = new Map<Contestant, Reply>();
  for (const runner of runners) {
    const reply = await runner.measure(problem);
    if (reply !== null) replies.set(runner.contestant, reply);
  }
  return replies;
}

/** Checks the peers' answers. Call it when all timing is over, since V8 goes on compiling the checker in the background. */
export function rowOf(engine: Engine, problem: Entry, replies: ReadonlyMap<Contestant, Reply>): Row {
  const attempts: Row["attempts"] = {};
  for (const [{ name, isPeer }, reply] of replies) {
    const verified = isClaimed(reply) && (!isPeer || hasGeneralBranch(engine, problem, reply.branches));
    const answerSize = reply.branches.flatMap(({ equations }) => equations.join(" ").match(/\w+/g) ?? []).length;
    attempts[name] = { ...reply, verified, answerSize };
  }
  return { id: problem.id, size: problem.size, attempts };
}
