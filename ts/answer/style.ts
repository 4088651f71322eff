// How the forms of one problem's solutions are tidied and written.
import { unlessUnreadable } from "../expression/reader.js";
import type { Condition } from "../problem/condition.js";
import { asEquation, asRadicalEquation } from "../problem/equation.js";
import { varyingRadicals } from "../problem/typed.js";
import { mayJump } from "./conditions/cuts.js";
import { withoutRootsOfTangents } from "./fitted/tidy.js";
import { withAngleParameter, withHyperbolicPhase } from "./forms/angles.js";
import { withTidyConstants } from "./forms/constants.js";
import { present, type Setting } from "./forms/present.js";
import type { Style } from "./forms/readability.js";
import { withTypedForcing } from "./forms/superposition.js";
import { withTypedFunctions } from "./forms/typed-functions.js";
import { withTypedRoots } from "./forms/typed-roots.js";

export function styleFor(setting: Setting, conditions: readonly Condition[]): Style {
  const { typed, constants } = setting;
  const [equation, radical] = [asEquation(typed), asRadicalEquation(typed)];
  const moving = [...typed.unknowns.map(({ variable }) => variable), ...typed.variables];
  return {
    typed,
    // A definite integral of a typed root is continuous, where its closed form may jump.
    keepsIntegrals: conditions.length > 0 && varyingRadicals(typed).length > 0,
    mayReplace: (closed, integral) =>
      conditions.length === 0 ||
      equation === null ||
      unlessUnreadable(() => mayJump(equation, conditions, closed, integral)) === false,
    tidy(given) {
      if (given[0].isSuperposition) return given.map((branch) => withTypedForcing(branch, typed, constants));
      const branches = withTidyConstants(
        radical ? given : given.map((branch) => withTypedFunctions(branch, typed)),
        constants,
        moving,
      );
      const written = branches
        .map(withoutRootsOfTangents)
        .map((branch) => withAngleParameter(radical ? withTypedRoots(branch, radical) : branch));
      // A phase would be fitted by an inverse function, where a factor is fitted by a division.
      return conditions.length > 0 ? written : withHyperbolicPhase(written, constants);
    },
    write: (branch) => present(branch, setting),
  };
}
