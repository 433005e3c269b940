export { BoundedCache } from "./bounded-cache.js";
export { type ErrorCode, FulgurError } from "./errors.js";
export type { Job } from "./job.js";
export { DEFAULT_LIMITS, type Limits, limitError } from "./limits.js";
export type { Resource, ResourceKind, ResourceLoader, ResourceRequest } from "./resources.js";
export type { Warn, Warning, WarningCode } from "./warnings.js";
