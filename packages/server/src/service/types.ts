import type { ThreadOptions, ThreadSettings } from "../settings.js";

export interface ServerSettings extends ThreadSettings {
  /** Default: 3000. 0 takes a free one. */
  port?: number;
  /** Default: `"127.0.0.1"`. Any address but loopback needs `token` or `allowUnauthenticated`. */
  host?: string;
  /** The folder of the templates that requests may name. */
  templates?: string;
  /** Let a request bring a template of its own. It runs as with the option `untrustedTemplate`. */
  allowTemplates?: boolean;
  /** Every request but `/health` must then have it, as a bearer token or as a password. */
  token?: string;
  allowUnauthenticated?: boolean;
  /** Requests that may wait for a thread. Default: 64. */
  maxQueue?: number;
  /** Default: 32. */
  maxBodyMb?: number;
  /** They lie under a request's. `allowHosts` is empty and `limits.timeoutMs` is 30,000 unless they are set. */
  options?: ThreadOptions;
  /** Called as each request ends. */
  onRequest?: (entry: RequestLog) => void;
}

/** It holds nothing of a document, an address or a credential. */
export interface RequestLog {
  /** The request's `Gotenberg-Trace` header, or a random id. */
  trace: string;
  method: string;
  /** `"unknown"` for a path that has none. */
  route: string;
  /** 499 if the client left first. */
  status: number;
  ms: number;
  pageCount?: number;
  /** The error's code. */
  error?: string;
}

export interface Server {
  /** Such as `"http://127.0.0.1:3000"`. */
  readonly url: string;
  /** Stops listening, and answers the requests that it has taken. */
  close(): Promise<void>;
}
