import type { Format, Result } from "../../api/index.js";
import { messageOf } from "../../kernel/errors.js";
import type { Progress } from "../service/messages.js";
import { answerBlocks, summaryOf } from "./answer.js";
import { client, warmUp } from "./client.js";
import { clearCopy, copy, solutionsIn } from "./copy.js";
import { byId, element } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import { fillForm, form, linkTo, optionsOf, problemOf, readForm, readLink, type Entries } from "./form.js";
import { hidePlot, plotEntries, showPlot } from "./plot.js";

/** Most answers come sooner, and the methods would only flicker. */
const QUIET_MS = 200;
const MAX_LIVE_STEP = 300;
/** The first plot has the processor to itself. */
const WARM_UP_DELAY_MS = 1000;

const examples = byId<HTMLSelectElement>("examples");
const cancelButton = byId<HTMLButtonElement>("cancel");
const allExamples = new Map(Object.values(EXAMPLES).flatMap((group) => Object.entries(group)));

let running: AbortController | undefined;
let shown: { entries: Entries; result: Result } | undefined;

function say(message: string, isError = false): void {
  const status = byId("status");
  // A screen reader would repeat an unchanged message.
  if (status.textContent !== message) status.textContent = message;
  status.classList.toggle("error", isError);
}

/** The latest step is kept out of the status itself, so that a screen reader does not recite each one. */
function showProgress({ ms, method, step }: Progress): void {
  const seconds = ms < 1000 ? "" : ` ${Math.floor(ms / 1000)} s`;
  say(
    method === undefined || ms < QUIET_MS
      ? `Solving…${seconds}`
      : `Solving… trying ${method}${seconds && `,${seconds}`}`,
  );
  if (step !== undefined)
    byId("live-step").textContent = step.startsWith("Method ") ? "" : step.slice(0, MAX_LIVE_STEP);
}

function setRunning(controller: AbortController | undefined): void {
  running?.abort();
  running = controller;
  byId("live-step").textContent = "";
  if (controller === undefined && document.activeElement === cancelButton) byId("solve").focus();
  cancelButton.disabled = controller === undefined;
}

/** `view` holds the plot's settings from a link. */
async function solve(view: Record<string, string> = {}): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const entries = readForm();
  const problem = problemOf(entries);
  setRunning(controller);
  byId("result").hidden = true;
  hidePlot();
  clearCopy();
  history.replaceState(null, "", linkTo({ ...view, ...entries }));
  try {
    const result = await client.call(
      "solve",
      { ...problem, ...optionsOf(entries) },
      { signal, onProgress: showProgress },
    );
    const blocks = await answerBlocks(result, problem.equation, signal);
    signal.throwIfAborted();
    shown = { entries, result };
    byId("answer").replaceChildren(...blocks);
    byId("result").hidden = blocks.length === 0;
    byId<HTMLButtonElement>("copy").disabled = result.solutions.length === 0;
    say(summaryOf(result), result.status === "error");
    showPlot(result, problem, view);
  } catch (error) {
    if (!signal.aborted) say(`Error: ${messageOf(error)}.`, true);
  }
  if (running === controller) setRunning(undefined);
}

function cancel(): void {
  if (running === undefined) return;
  setRunning(undefined);
  say("Cancelled.");
}

async function openLink(): Promise<void> {
  const entries = readLink();
  if (entries === null) return say("This link was made by another version of the playground.", true);
  const [first] = allExamples.values();
  fillForm(entries.equation === undefined ? first : entries);
  await solve(entries);
}

async function copySolutions(): Promise<void> {
  try {
    if (shown) await copy(await solutionsIn(byId<HTMLSelectElement>("format").value as Format, shown.result));
  } catch (error) {
    clearCopy(`Not copied: ${messageOf(error)}.`);
  }
}

for (const [label, group] of Object.entries(EXAMPLES)) {
  examples.append(
    Object.assign(element("optgroup", "", ...Object.keys(group).map((name) => new Option(name))), { label }),
  );
}
examples.addEventListener("change", () => {
  const example = allExamples.get(examples.value);
  if (example === undefined) return;
  fillForm(example);
  void solve(example);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  void solve();
});
byId("equation").addEventListener("input", () => (examples.value = ""));
byId("switches").addEventListener("change", () => {
  if (form.reportValidity()) void solve(readForm().equation === shown?.entries.equation ? plotEntries() : {});
});
cancelButton.addEventListener("click", cancel);
addEventListener("keydown", ({ key }) => key === "Escape" && cancel());
byId("copy").addEventListener("click", copySolutions);
byId("share").addEventListener("click", () => copy(linkTo({ ...shown?.entries, ...plotEntries() })));
addEventListener("hashchange", openLink);
void openLink().then(() => setTimeout(warmUp, WARM_UP_DELAY_MS));
