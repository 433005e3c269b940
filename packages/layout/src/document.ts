// Lays a document out page by page. That takes one pass, unless it has to shrink or refers to later pages.

import type { Warning } from "@fulgur/api";
import type { PageSink } from "./page.js";
import { prepareWithContainers } from "./pages/containers.js";
import { layoutMargins, type PageRecord } from "./pages/margins.js";
import { contentSizes } from "./pages/page-frame.js";
import type { Pass } from "./pages/page-layout.js";
import { startPass } from "./pages/page-layout.js";
import { paginate } from "./pages/paginate.js";
import type { References } from "./pages/references.js";
import { pageWarnings, referenceWarnings } from "./pages/warnings.js";
import type { LayoutSettings, StyledSource } from "./source.js";

/** Chromium shrinks a page that is too wide to two thirds at most. */
const MAX_SHRINK = 1.5;
const MAX_REFERENCE_PASSES = 5;

export interface LaidOut<Sink> {
  readonly sink: Sink;
  readonly pageCount: number;
}

/** Pages go to a sink as they are finished. If they turn out wrong, that sink is dropped and another is opened. */
export async function layoutDocument<Sink extends PageSink>(
  source: StyledSource,
  settings: LayoutSettings,
  openSink: () => Sink | Promise<Sink>,
): Promise<LaidOut<Sink>> {
  let scale = settings.scale;
  let document = await prepareWithContainers(source, settings, scale);
  let mayShrink = settings.shrinkToFit;
  let earlier: PassOutcome<Sink> | undefined;
  for (let passes = 1; ; passes++) {
    const pass = startPass(document, settings, scale, earlier?.references);
    const outcome = await runPass(pass, await openSink(), mayShrink, earlier?.pages.length);
    const { sink, pages, overflow, references } = outcome;
    if (mayShrink && overflow > 1) {
      scale /= Math.min(overflow, MAX_SHRINK);
      const isRestyled = await source.restyle(contentSizes(pages[0].frame.area, scale).viewport);
      if (isRestyled || source.hasContainers) document = await prepareWithContainers(source, settings, scale);
    } else if (sink && (references.isSettled || passes >= MAX_REFERENCE_PASSES)) {
      for (const page of pages) {
        addMargins(sink, page, pass);
        await source.job.pause();
      }
      for (const warning of [...outcome.warnings, ...referenceWarnings(references, passes)]) source.job.warn(warning);
      return { sink, pageCount: pages.length };
    }
    mayShrink = false;
    earlier = outcome;
  }
}

interface PassOutcome<Sink> {
  /** Undefined if the pass was known to be wrong before its end, and stopped sending pages. */
  sink: Sink | undefined;
  readonly references: References;
  readonly pages: PageRecord[];
  /** The width of the content over that of its page, at most. */
  overflow: number;
  readonly warnings: Warning[];
}

async function runPass<Sink extends PageSink>(
  pass: Pass,
  sink: Sink,
  mayShrink: boolean,
  expectedPages: number | undefined,
): Promise<PassOutcome<Sink>> {
  const { references, settings } = pass;
  const outcome: PassOutcome<Sink> = { sink, references, pages: [], overflow: 1, warnings: [] };
  for (const layout of paginate(pass)) {
    const page = layout.commit();
    const { identity, styles, frame, state } = layout;
    outcome.pages.push({ identity, styles, frame, state });
    outcome.overflow = Math.max(outcome.overflow, layout.overflow.widthRatio);
    if (references.isBlind || (mayShrink && outcome.overflow > 1)) outcome.sink = undefined;
    if (outcome.sink) {
      outcome.sink.addPage(page);
      outcome.warnings.push(...pageWarnings(layout));
    }
    settings.onPage?.(outcome.pages.length, expectedPages);
    await pass.document.source.job.pause();
  }
  references.close(outcome.pages.length);
  return outcome;
}

function addMargins(sink: PageSink, page: PageRecord, pass: Pass): void {
  const fragments = layoutMargins(page, pass);
  if (fragments.length > 0) sink.addMargins(page.identity.index, fragments);
}
