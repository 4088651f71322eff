// JSON-RPC 2.0, for every transport: checks the envelope, calls the handler, and wraps what comes back.
import { isRecord } from "../../api/core/validate.js";
import { messageOf } from "../../kernel/errors.js";
import { jsonLength, parseJson } from "./json.js";
import type { Failure, Id, Response, Success } from "./messages.js";

export const RPC_CODES = {
  parse: -32700,
  request: -32600,
  method: -32601,
  params: -32602,
  internal: -32603,
  busy: -32000,
  tooLarge: -32001,
  cancelled: -32800,
} as const;

const MAX_BATCH = 1000;
/** In characters. Escapes make a text at most six times as long, which is still less than the longest string. */
export const MAX_RESULT_LENGTH = 32_000_000;
const MAX_BATCH_LENGTH = 2 * MAX_RESULT_LENGTH;

/** A request that could not be run. A problem that is run and fails gives a result with a status instead. */
export class RpcError extends Error {
  override readonly name = "RpcError";

  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export type Params = Record<string, unknown>;
export type Handler = (method: string, params: Params, id: Id | undefined) => Promise<Success["result"]>;
export type Reply = Response | Response[] | undefined;

export function failure(id: Id, code: number, message: string): Failure {
  return { jsonrpc: "2.0", id, error: { code, message } };
}

function isId(value: unknown): value is Id {
  return value === null || typeof value === "string" || typeof value === "number";
}

async function answer(request: unknown, handler: Handler): Promise<Response | undefined> {
  const { jsonrpc, id, method, params = {} } = isRecord(request) ? request : ({} as Params);
  if (jsonrpc !== "2.0" || typeof method !== "string" || !(id === undefined || isId(id))) {
    return failure(
      isId(id) ? id : null,
      RPC_CODES.request,
      'a request is a record with "jsonrpc": "2.0", a method, and a string or a number as its id',
    );
  }
  try {
    if (!isRecord(params))
      throw new RpcError(RPC_CODES.params, 'params must be a record, such as {"equation": "y\' = y"}');
    const result = await handler(method, params, id);
    return id === undefined ? undefined : { jsonrpc: "2.0", id, result };
  } catch (error) {
    return id === undefined
      ? undefined
      : failure(id, error instanceof RpcError ? error.code : RPC_CODES.internal, messageOf(error));
  }
}

/** Never rejects. Notifications get no reply. */
export async function dispatch(message: unknown, handler: Handler): Promise<Reply> {
  if (!Array.isArray(message)) return answer(message, handler);
  if (message.length === 0 || message.length > MAX_BATCH)
    return failure(null, RPC_CODES.request, `a batch holds 1 to ${MAX_BATCH} requests`);
  let length = 0;
  const withinBudget: Handler = async (method, params, id) => {
    const result = await handler(method, params, id);
    const own = id === undefined ? 0 : jsonLength(result);
    if (length + own > MAX_BATCH_LENGTH)
      throw new RpcError(
        RPC_CODES.tooLarge,
        `the results of a batch have at most ${MAX_BATCH_LENGTH} characters; send this request alone`,
      );
    length += own;
    return result;
  };
  const responses = (await Promise.all(message.map((request) => answer(request, withinBudget)))).filter(
    (response) => response !== undefined,
  );
  return responses.length > 0 ? responses : undefined;
}

export async function dispatchText(text: string, handler: Handler): Promise<Reply> {
  let message: unknown;
  try {
    message = parseJson(text);
  } catch (error) {
    return failure(null, RPC_CODES.parse, `the request is not valid JSON: ${messageOf(error)}`);
  }
  return dispatch(message, handler);
}
