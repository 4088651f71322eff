// Maxima's contrib_ode for one equation and its desolve for a system, through maxima.mac and maxima.lisp.
import { spawnSync } from "node:child_process";
import { parseProblem } from "../../../ts/expression/input/system.js";
import { inDialect, type Contestant, type Entrants } from "../contestant.js";
import { sourcePath } from "../discover.js";

function maxima(name: string, request: Contestant["request"]): Contestant | null {
  const probe = 'print("found", build_info()@version, file_search("contrib_ode"))$';
  const { stdout } = spawnSync("maxima", ["--very-quiet"], { input: probe, encoding: "utf8" });
  const version = /found (\S+)\s[^]*contrib_ode\.mac/.exec(stdout ?? "")?.[1];
  if (version === undefined) return null;
  const loads = ["lisp", "mac"].map((ending) => `load(${JSON.stringify(sourcePath(`contestants/maxima.${ending}`))})$`);
  return {
    name,
    version: `Maxima ${version}`,
    isPeer: true,
    command: ["maxima", "--very-quiet"],
    preamble: loads.join(" "),
    request,
  };
}

// The declarations are left out: both are written and tested for Maxima's defaults.
export default ((engine) => ({
  maxima: () =>
    maxima("maxima", (problem) => {
      const code = inDialect(engine, problem, "maxima");
      return code && `bench_solve(${code.equation}, ${code.unknown}, ${code.variable})$ bench_reply()$`;
    }),
  desolve: () =>
    maxima("desolve", (problem) => {
      const { unknowns, variables } = parseProblem(problem.equation, problem);
      const { text } = engine.format({ ...problem, format: "maxima" });
      if (text === undefined || unknowns.length < 2 || problem.conditions?.length) return null;
      return `bench_desolve(${text}, [${unknowns.join(", ")}], ${variables[0]})$ bench_reply()$`;
    }),
})) satisfies Entrants;
