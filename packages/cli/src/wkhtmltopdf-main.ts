#!/usr/bin/env node
import { loadCachedScript } from "./cached-script.js";

const script = loadCachedScript<typeof import("./index.js")>(new URL("command.cjs", import.meta.url));
process.exitCode = await script.exports.runCommand(["wkhtmltopdf", ...process.argv.slice(2)]);
