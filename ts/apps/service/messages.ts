// The JSON-RPC 2.0 envelopes. `Message` is the root of the published schema.
import type { Report, SolveProgress } from "../../api/index.js";

export type Id = string | number | null;

/** What a client's `onProgress` gets while a request waits or runs. */
export interface Progress extends SolveProgress {
  /** Waiting for a free worker, waiting for it to start, or computing. */
  stage: "queued" | "loading" | "running";
  /** Since the request was made. */
  ms: number;
}

/** Without an id it is a notification, and gets no response. */
export interface Request {
  jsonrpc: "2.0";
  id?: Id;
  method: string;
  params?: object;
}

export interface Success {
  jsonrpc: "2.0";
  id: Id;
  /** `Methods` has the other fields of each method's result. */
  result: Report;
}

export interface Failure {
  jsonrpc: "2.0";
  id: Id;
  error: { code: number; message: string };
}

export type Response = Success | Failure;

/** From the caller, on standard streams. */
export interface Cancellation {
  jsonrpc: "2.0";
  id?: Id;
  method: "cancel";
  params: { id: Id };
}

/** To the caller, on standard streams and from a worker. */
export interface ProgressNotification {
  jsonrpc: "2.0";
  method: "progress";
  params: Progress & { id: Id };
}

export type Message = Request | Request[] | Response | Response[] | Cancellation | ProgressNotification;
