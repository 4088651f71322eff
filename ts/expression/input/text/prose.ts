// The English that stands around equations, as in "Solve y' = y subject to y(0) = 1".

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** A text that starts with one of these starts with prose. */
export const VERBS = words("solve find compute calculate determine integrate consider given let ode pde ivp bvp");

/** Between two equations these separate them. */
export const CONNECTIVES = words("and with where when at on along as for if given subject such satisfying under");

/** These are prose only after a verb or a connective. */
export const FILLERS = words(`
  the a an of to that following general particular exact solution solutions differential equation equations system
  initial boundary value values problem condition conditions all ordinary linear`);

export function isProse(word: string): boolean {
  return [VERBS, CONNECTIVES, FILLERS].some((list) => list.has(word.toLowerCase()));
}
