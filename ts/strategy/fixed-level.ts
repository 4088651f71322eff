// With conditions, one level of a first integral may be solved in place of the whole equation.
import type { Answers } from "../answer/answers.js";
import { fixedIntegral } from "../methods/conditions/fixed-integral.js";
import { initialValueProblem } from "../methods/linear/forcing-initial.js";
import { hasIntegral, type Family } from "../problem/candidate.js";
import { withinLimits } from "../problem/guard.js";
import type { Conclusion, Request } from "../problem/method.js";
import type { Problem } from "../problem/problem.js";
import { tentatively, type Draft } from "../problem/steps.js";
import { Search } from "./search.js";

/** Of the time that is left, for the general solution, while a level in quadratures waits. */
const SHARE_FOR_THE_WHOLE = 0.5;

/** A level in closed form comes first, then the general solution, and then a level in quadratures. */
export function solveOnLevelOr(
  problem: Problem,
  request: Request,
  answers: Answers,
  solveWhole: () => Conclusion,
): Conclusion {
  const methods: readonly object[] = [initialValueProblem, fixedIntegral].filter(
    ({ name }) => (request.method ?? name) === name,
  );
  if (request.find !== "general" || !answers.hasConditions || methods.length === 0) return solveWhole();
  const search = new Search(request);
  const task = search.task({ ...problem, linearConditions: answers.linearConditions }, request.constants);
  const field = problem.typed?.constantReader.field ?? problem.functions.field;
  const { back } = answers;
  const { steps } = request;
  const isMet = ({ forms, missed }: Family, draft: Draft, name = fixedIntegral.name): boolean =>
    tentatively(steps, () => {
      steps.paste(draft);
      answers.back = back;
      withinLimits(field, fixedIntegral.shape.share, () => {
        for (const each of [forms, ...missed.map((candidate) => [[candidate]])]) answers.addBestOf(each, field, name);
      });
      return answers.solutions.length > 0;
    });
  const quadratures: [Family, Draft][] = [];
  for (const { method, outcome, draft } of search.trials(task, (each) => methods.includes(each), true)) {
    if (outcome.status !== "closed") continue;
    const closedForms = outcome.forms.filter((form) => !form.some(hasIntegral));
    if (closedForms.length < outcome.forms.length)
      quadratures.push([
        {
          forms: outcome.forms.filter((form) => !closedForms.includes(form)),
          missed: outcome.solutions,
        },
        draft,
      ]);
    if (closedForms.length > 0 && isMet({ forms: closedForms, missed: outcome.solutions }, draft, method))
      return { status: "solved" };
  }
  const mark = steps.mark();
  const conclusion = quadratures.length === 0 ? solveWhole() : withinLimits(field, SHARE_FOR_THE_WHOLE, solveWhole);
  if (conclusion && answers.solutions.length > 0) return conclusion;
  if (quadratures.length > 0 && answers.solutions.length === 0) steps.cut(mark);
  if (answers.solutions.length > 0 || quadratures.some((each) => isMet(...each))) return { status: "solved" };
  return conclusion ?? { status: "unsolved", message: "no solution that was found meets the conditions" };
}
