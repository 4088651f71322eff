// Maxima's contrib_ode for one equation and its desolve for a system or for initial values, through maxima.mac and maxima.lisp.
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
    isInterruptible: true,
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
      const { conditions = [] } = problem;
      const values = conditions.flatMap((condition, k) =>
        condition.split(`${unknowns[0]}${"'".repeat(k)}(0) = `).slice(1),
      );
      if (text === undefined || values.length < conditions.length || unknowns.length > 1 === values.length > 0)
        return null;
      return `bench_desolve(flatten([${text}]), [${unknowns.join(", ")}], ${variables[0]}, [${values.join(", ")}])$ bench_reply()$`;
    }),
})) satisfies Entrants;
