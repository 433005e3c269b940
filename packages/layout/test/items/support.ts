import { type LaidOutPages, layOut, type Placed } from "../support.js";

export const FONT = "<style>body { font: 17px/20px Arial }</style>";

function byId<Value>(pages: LaidOutPages, describe: (fragments: Placed<"box">[]) => Value): Record<string, Value> {
  const ids = new Set(pages.all("box").flatMap(({ fragment }) => fragment.box.element?.attribute("id") ?? []));
  return Object.fromEntries([...ids].map((id) => [id, describe(pages.findAll(`#${id}`))]));
}

/** For each id, [x, y, width, height] to a tenth of a pixel, in 300px that cannot break. */
export async function boxesOf(html: string): Promise<Record<string, number[]>> {
  const wrapper = `<div style="display: inline-block; vertical-align: top; position: relative; width: 300px">`;
  const pages = await layOut(`${FONT}${wrapper}${html}</div>`, { allowsOverflow: true });
  return byId(pages, ([{ x, y, width, height }]) => [x, y, width, height].map((each) => Math.round(each * 10) / 10));
}

/** For each id, where its fragments are on pages of 300 × 100px. */
export async function partsOf(html: string): Promise<Record<string, string[]>> {
  const pages = await layOut(FONT + html, { width: 300, height: 100 });
  return byId(pages, (fragments) =>
    fragments.map(({ page, y, height }) => `page ${page}: ${Math.round(y)} to ${Math.round(y + height)}`),
  );
}
