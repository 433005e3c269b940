import { type Backend, type BackendResult, FulgurError } from "@fulgur/api";

export class NativeBackend implements Backend {
  async render(): Promise<BackendResult> {
    throw new FulgurError("unsupported-option", "The native backend is not in this build.");
  }
}
