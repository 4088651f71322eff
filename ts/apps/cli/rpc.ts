// The protocol on standard streams: one message a line, answered as each is ready.
import { dispatchText, failure, RPC_CODES, type Handler } from "../service/dispatch.js";
import { jsonText } from "../service/json.js";
import type { Message, Progress } from "../service/messages.js";
import { readFlags } from "./io/arguments.js";
import { MAX_LINE_LENGTH, readLines } from "./io/lines.js";
import { cancelled, startWorkers, WORKER_OPTIONS } from "./workers.js";
import { standardOutput } from "./io/standard-output.js";

function send(message: Message | undefined): void {
  if (message !== undefined) standardOutput().write(`${jsonText(message)}\n`);
}

export async function rpcCommand(args: readonly string[]): Promise<number> {
  const workers = startWorkers(readFlags(args, WORKER_OPTIONS));
  const controllers = new Map<unknown, AbortController>();

  const handler: Handler = async (method, params, id) => {
    if (method === "cancel") {
      controllers.get(params.id)?.abort(cancelled());
      return { status: "solved", ms: 0 };
    }
    const controller = new AbortController();
    if (id !== undefined) controllers.set(id, controller);
    const onProgress =
      params.progress === true && id !== undefined
        ? (progress: Progress): void => send({ jsonrpc: "2.0", method: "progress", params: { id, ...progress } })
        : undefined;
    try {
      return await workers.run(method, params, { signal: controller.signal, onProgress });
    } finally {
      if (controllers.get(id) === controller) controllers.delete(id);
    }
  };

  const unanswered = new Set<Promise<unknown>>();
  for await (const line of readLines("-", { warn: (sentence) => console.error(`warning: ${sentence}`) })) {
    if (line === null) send(failure(null, RPC_CODES.request, `a line has at most ${MAX_LINE_LENGTH} characters`));
    if (line === null || line.trim() === "") continue;
    const answer: Promise<unknown> = dispatchText(line, handler)
      .then(send)
      .then(() => unanswered.delete(answer));
    unanswered.add(answer);
  }
  await Promise.all(unanswered);
  workers.close();
  return 0;
}
