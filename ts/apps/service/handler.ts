// A worker's side of the protocol: runs the methods on an engine in this thread.
import { load, type Backend, type Engine, type SolveProgress } from "../../api/index.js";
import { emptyResult } from "./empty-result.js";
import { jsonLength } from "./json.js";
import { dispatch, MAX_RESULT_LENGTH, RPC_CODES, RpcError, type Params } from "./dispatch.js";
import type { Message, Success } from "./messages.js";
import type { InRing, Method, Methods, RingMethods } from "./methods.js";
import { RING_OPERATIONS, runInRing } from "./polynomials.js";

const PROTOCOL_VERSION = 1;

type Listener = (progress: SolveProgress) => void;
type Result<M extends Method> = Methods[M]["result"];
type Calls = {
  [M in Exclude<Method, keyof RingMethods>]: (
    engine: Engine,
    params: Methods[M]["params"],
    onProgress: Listener | undefined,
  ) => Result<M> | Promise<Result<M>>;
};

/** The engine checks each field and ignores the others, so one record serves as the problem and as its options. */
const CALLS: Calls = {
  describe: (engine) => ({
    status: "solved",
    ms: 0,
    protocol: PROTOCOL_VERSION,
    methods: METHODS,
    solvers: [...engine.methods],
  }),
  solve: (engine, params, onProgress) => engine.solve(params, { ...params, onProgress }),
  rationalize: (engine, params) => engine.rationalize(params, params),
  format: (engine, params) => engine.format(params, params),
  formatSolutions: (engine, params) => engine.formatSolutions(params, params),
  verify: (engine, params) => engine.verify(params, params),
  evaluate: (engine, params) => engine.evaluate(params, params),
  integrate: (engine, params) =>
    "equation" in params || !("integrand" in params)
      ? engine.integrate(params, params)
      : { ...engine.antiderivative(params, params), tables: [] },
  plot: (engine, params) => engine.plot(params, params),
  factorAbsolutely: (engine, params) => engine.factorAbsolutely(params, params),
  genus: (engine, params) => engine.genus(params, params),
  parametrize: (engine, params) => engine.parametrize(params, params),
  trace: (engine, params) => engine.trace(params, params),
  reduce: (engine, params) => engine.reduce(params, params),
  planar: (engine, params) => engine.planar(params, params),
  factor: (engine, params) => engine.factor(params, params),
  gcd: (engine, params) => engine.gcd(params, params),
  resultant: (engine, params) => engine.resultant(params, params),
  groebner: (engine, params) => engine.groebner(params, params),
  roots: (engine, params) => engine.roots(params, params),
  antiderivative: (engine, params) => engine.antiderivative(params, params),
};

const METHODS: string[] = [...Object.keys(CALLS), ...Object.keys(RING_OPERATIONS)];

const engines: Partial<Record<Backend, Promise<Engine>>> = {};

async function run(method: string, fields: Params, onProgress: Listener | undefined): Promise<Success["result"]> {
  if (!METHODS.includes(method))
    throw new RpcError(
      RPC_CODES.method,
      `unknown method ${JSON.stringify(method.slice(0, 40))}; "describe" lists the methods`,
    );
  // Null stands for absent, as in a problem record.
  const params = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
  const { backend = "wasm" } = params;
  if (backend !== "wasm" && backend !== "ts") throw new RpcError(RPC_CODES.params, 'backend must be "wasm" or "ts"');
  const engine = await (engines[backend] ??= load({ backend }));
  const result =
    method in RING_OPERATIONS
      ? runInRing(engine, method as keyof RingMethods, params as unknown as InRing)
      : await CALLS[method as keyof Calls](engine, params as never, onProgress);
  if (jsonLength(result) <= MAX_RESULT_LENGTH) return result;
  const message = `the result has more than ${MAX_RESULT_LENGTH} characters`;
  return emptyResult({ status: "error", code: "limit", message, ms: result.ms }, method, params);
}

/** Posts the reply to a message, after the `progress` notifications that it asks for. */
export async function answerMessage(message: unknown, post: (message: Message) => void): Promise<void> {
  const reply = await dispatch(message, (method, params, id) => {
    const start = performance.now();
    if (params.progress !== true || id === undefined) return run(method, params, undefined);
    return run(method, params, (progress) => {
      const ms = Math.round(performance.now() - start);
      post({ jsonrpc: "2.0", method: "progress", params: { id, stage: "running", ms, ...progress } });
    });
  });
  if (reply !== undefined) post(reply);
}
