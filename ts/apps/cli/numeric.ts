// The flags that eval and plot share.
import { splitAtCommas } from "../../api/core/validate.js";
import type { IntegrateProblem } from "../../api/index.js";
import { usageError } from "./io/arguments.js";
import { EQUATION_OPTIONS, rolesOf } from "./io/output.js";

export const NUMERIC_OPTIONS = {
  ...EQUATION_OPTIONS,
  condition: { type: "string", multiple: true },
  set: { type: "string", multiple: true },
} as const;

function valuesOf(settings: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(
    settings
      .flatMap((setting) => splitAtCommas(setting))
      .map((setting) => {
        const [name, value, ...more] = setting.split("=");
        if (value === undefined || more.length > 0)
          throw usageError(`--set takes a name and a value, as in a=2, not "${setting}"`);
        return [name.trim(), value];
      }),
  );
}

export function numericFields(
  equation: string,
  flags: Parameters<typeof rolesOf>[0] & { condition?: string[]; set?: string[] },
): Omit<IntegrateProblem, "at"> {
  return {
    equation,
    ...rolesOf(flags),
    conditions: flags.condition,
    values: valuesOf(flags.set),
  };
}
