import type { Backend } from "@fulgur/api";
import { ChromiumBackend } from "@fulgur/chromium";
import { createFaceLister } from "./faces.js";

export const createChromiumBackend = (): Backend => new ChromiumBackend(createFaceLister());
