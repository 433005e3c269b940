// https://spec.openapis.org/oas/v3.1.0
import manifest from "../../../../package.json" with { type: "json" };
import { FORM_ROUTES, type FormTask } from "../pool/tasks.js";
import { FIELD_NAMES } from "./gotenberg/field-names.js";
import { STATUSES } from "./replies.js";
import { REQUEST_OPTIONS } from "./request-options.js";

const text = { type: "string" };
const file = { type: "string", format: "binary" };
const objectOf = (properties: object, required: string[] = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const carrying = (mediaType: string, schema: object) => ({ content: { [mediaType]: { schema } } });
const header = (description: string, type = "string") => ({ description, schema: { type } });

const PDF = {
  description: "The PDF",
  headers: {
    "Fulgur-Page-Count": header("Its pages", "integer"),
    "Fulgur-Backend": header("native or chromium"),
    "Fulgur-Warning-Count": header("How many warnings there were", "integer"),
    "Fulgur-Warnings": header("A JSON list of those that fit in 2 KiB"),
  },
  ...carrying("application/pdf", file),
};

const ERRORS = {
  400: "The request is malformed, or sets what it may not",
  401: "The token is missing or wrong",
  403: "The URL's host is not allowed",
  413: "The body is too large",
  415: "The Content-Type is wrong",
  429: "The queue is full. Retry-After says when to try again",
  500: "The server or its browser failed",
  503: "The render, or the wait for it, took too long",
};

function responses(errors: Record<number, string>, body: object) {
  const failures = Object.entries({ ...ERRORS, ...errors }).map(([status, description]) => [
    status,
    { description, ...body },
  ]);
  return { 200: PDF, ...Object.fromEntries(failures) };
}

function renderOperation(allowTemplates: boolean) {
  const data = { type: "object" };
  const options = { $ref: "#/components/schemas/Options" };
  const sources = [
    objectOf({ html: text, options }, ["html"]),
    objectOf({ markdown: text, ...(allowTemplates && { data }), options }, ["markdown"]),
    ...(allowTemplates ? [objectOf({ template: text, data, options }, ["template"])] : []),
    objectOf({ blocks: { type: ["array", "object"] }, options }, ["blocks"]),
    objectOf({ url: text, options }, ["url"]),
    objectOf({ templateName: text, data, options }, ["templateName"]),
  ];
  const errors = {
    404: "There is no such template",
    422: "The document cannot be made",
    502: "The URL could not be loaded",
  };
  return {
    operationId: "render",
    summary: "Make a PDF",
    requestBody: { required: true, ...carrying("application/json", { oneOf: sources }) },
    responses: responses(errors, carrying("application/json", { $ref: "#/components/schemas/Error" })),
  };
}

function formOperation(route: FormTask["route"]) {
  const fields = FIELD_NAMES.filter((name) => name !== "url" || route === "url").map((name) => [name, text]);
  const files = { type: "array", items: file };
  const form = objectOf({ files, embeds: files, ...Object.fromEntries(fields) }, [route === "url" ? "url" : "files"]);
  return {
    operationId: `convert-${route}`,
    summary: `Gotenberg 8's route for ${route}`,
    parameters: ["Gotenberg-Output-Filename", "Gotenberg-Trace"].map((name) => ({ name, in: "header", schema: text })),
    requestBody: { required: true, ...carrying("multipart/form-data", form) },
    responses: responses({ 409: "The page, or a resource or script of it, failed" }, carrying("text/plain", text)),
  };
}

export function describeApi(needsToken: boolean, allowTemplates: boolean): object {
  const reading = (operationId: string, description: string) => ({
    operationId,
    summary: description,
    responses: { 200: { description } },
  });
  const error = objectOf({ code: { enum: Object.keys(STATUSES) }, message: text }, ["code", "message"]);
  return {
    openapi: "3.1.0",
    info: { title: "Fulgur", version: manifest.version, description: manifest.description },
    security: needsToken ? [{ token: [] }] : [],
    paths: {
      "/render": { post: renderOperation(allowTemplates) },
      ...Object.fromEntries(
        FORM_ROUTES.map((route) => [`/forms/chromium/convert/${route}`, { post: formOperation(route) }]),
      ),
      "/health": { get: { ...reading("health", "Whether the server is up"), security: [] } },
      "/metrics": { get: reading("metrics", "Metrics for Prometheus") },
      "/openapi.json": { get: reading("openapi", "This description") },
    },
    components: {
      schemas: { Options: objectOf(REQUEST_OPTIONS), Error: objectOf({ error }, ["error"]) },
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
    },
  };
}
