import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/files.js";
import { InputReader } from "../src/index.js";

const schemaOf = (files: Record<string, string>) =>
  new InputReader({}).templateSchema(join(scratchFolder(files), "main.html"));

test("objects, lists, types and what is required", async () => {
  const template = `{{ client.name | upper }} {% if note %}{{ note }}{% endif %} {{ terms | default("") }}
    {% for line in lines | sort(attribute="code") %}{{ loop.index }} {% set net = line.price * line.count %}{{ net }}{% endfor %}
    {% for name, rate in taxes | items %}{{ name }} {{ rate | number }}{% endfor %} {% for n in range(3) %}{{ n }}{% endfor %}`;
  const number = { type: "number" };
  expect(await schemaOf({ "main.html": template })).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: {
      client: { type: "object", properties: { name: { type: "string" } }, required: ["name"] },
      note: {},
      terms: {},
      lines: {
        type: "array",
        items: {
          type: "object",
          properties: { code: {}, price: number, count: number },
          required: ["code", "price", "count"],
        },
      },
      taxes: { type: "object", additionalProperties: number },
    },
    required: ["client", "lines", "taxes"],
  });
});

test("parents, includes and macros are followed", async () => {
  const { properties = {} } = await schemaOf({
    "main.html":
      '{% extends "base.html" %}{% import "macros.html" as m %}{% block a %}{{ m.address(party=buyer) }}{% endblock %}',
    "base.html": '{% block a %}{% endblock %}{% for row in rows %}{% include "row.html" %}{% endfor %}',
    "row.html": '{{ row.id }}{% if row.more %}{% include "row.html" %}{% endif %}',
    "macros.html": "{% macro address(party) %}{{ party.city }}{% endmacro %}",
  });
  expect(Object.keys(properties)).toEqual(["buyer", "rows"]);
  expect(properties.buyer.required).toEqual(["city"]);
  expect(properties.rows.items).toEqual({ type: "object", properties: { id: {}, more: {} }, required: ["id"] });
});
