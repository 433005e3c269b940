// https://drafts.csswg.org/css-conditional-5/#container-queries
import { isKeyword, serializeTokens, splitTokens, type Token } from "../syntax/tokens.js";
import type { Viewport } from "../values/units.js";
import { matchesSize } from "./media-queries.js";

/** An ancestor that can be queried, with the size of its content box. */
export interface QueryContainer extends Viewport {
  readonly names: readonly string[];
  readonly hasHeight: boolean;
  readonly outer: QueryContainer | undefined;
}

interface ContainerCondition {
  readonly name: string | undefined;
  readonly test: readonly Token[];
  readonly needsHeight: boolean;
}

/** It holds if any of its conditions does. */
export type ContainerQuery = readonly ContainerCondition[];

/** Undefined for a query that asks for more than a size. */
export function parseContainerQuery(prelude: readonly Token[]): ContainerQuery | undefined {
  if (/(?:style|scroll-state|anchored)\(/i.test(serializeTokens(prelude))) return undefined;
  return splitTokens(prelude, ",").map((tokens) => {
    const name = tokens[0]?.type === "ident" && !isKeyword(tokens[0], "not") ? tokens[0].text : undefined;
    const test = tokens.slice(name === undefined ? 0 : 1);
    return { name, test, needsHeight: /height|block-size|aspect-ratio|orientation/i.test(serializeTokens(test)) };
  });
}

function select(nearest: QueryContainer | undefined, needsHeight: boolean, name?: string): QueryContainer | undefined {
  for (let container = nearest; container; container = container.outer) {
    if ((container.hasHeight || !needsHeight) && (name === undefined || container.names.includes(name)))
      return container;
  }
  return undefined;
}

export function matchesContainer(query: ContainerQuery, nearest: QueryContainer | undefined): boolean {
  return query.some(({ name, test, needsHeight }) => {
    const container = select(nearest, needsHeight, name);
    return container !== undefined && (test.length === 0 ? name !== undefined : matchesSize(test, container));
  });
}

/** What `cqw` and `cqh` refer to. https://drafts.csswg.org/css-conditional-5/#container-lengths */
export function containerSize(nearest: QueryContainer | undefined, viewport: Viewport): Viewport {
  return { width: (nearest ?? viewport).width, height: (select(nearest, true) ?? viewport).height };
}
