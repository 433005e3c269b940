#!/usr/bin/env node
import { launch } from "./launch.js";

launch(["wkhtmltopdf", ...process.argv.slice(2)]);
