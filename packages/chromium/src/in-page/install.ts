import type { Window } from "./dom.js";

declare const window: Window;

export interface EncodedFont {
  readonly base64: string;
  readonly faces: readonly { family: string; weight: string; stretch: string; style: string }[];
}

/** Replaces those of an earlier call. A face made from bytes is ready at once, and no Content-Security-Policy sees it. */
export function installFonts(fonts: readonly EncodedFont[]): void {
  const decode = (base64: string) => {
    if (window.Uint8Array.fromBase64) return window.Uint8Array.fromBase64(base64);
    const binary = atob(base64);
    return new Uint8Array(binary.length).map((_zero, index) => binary.charCodeAt(index));
  };
  for (const face of window.addedFaces ?? []) window.document.fonts.delete(face);
  window.addedFaces = fonts.flatMap(({ base64, faces }) => {
    const bytes = decode(base64);
    return faces.map(({ family, ...descriptors }) => new window.FontFace(family, bytes, descriptors));
  });
  for (const face of window.addedFaces) window.document.fonts.add(face);
}

/** The families of `installFonts` that Chromium's font sanitiser has turned down. */
export async function findRefusedFonts(): Promise<string[]> {
  const faces = window.addedFaces ?? [];
  await Promise.allSettled(faces.map((face) => face.load()));
  return faces.filter((face) => face.status === "error").map((face) => face.family);
}

/** Replaces those of an earlier call. Adopted sheets come after the document's own, whenever it adds those. */
export function installStyleSheets(sheets: readonly string[]): void {
  if (window.top !== window) return;
  const { document, addedSheets: earlier = [] } = window;
  window.addedSheets = sheets.map((css) => {
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync(css);
    return sheet;
  });
  const own = document.adoptedStyleSheets.filter((sheet) => !earlier.includes(sheet));
  document.adoptedStyleSheets = [...own, ...window.addedSheets];
}

export function defineReadySignal(): void {
  window.fulgurReady = () => {
    if (window.fulgurReady) window.fulgurReady.wasCalled = true;
  };
}

export function fillLocalStorage({ origin, items }: { origin: string; items: Readonly<Record<string, string>> }): void {
  if (window.top !== window || window.origin !== origin) return;
  for (const [key, value] of Object.entries(items)) window.localStorage.setItem(key, value);
}

/** Puts fonts in the page's memory cache, and tells whether all of them arrived. `sources` are `src` descriptors. */
export async function holdFonts(sources: readonly string[]): Promise<boolean> {
  window.heldFaces = sources.map((source) => new window.FontFace("held", source));
  const outcomes = await Promise.allSettled(window.heldFaces.map((face) => face.load()));
  return outcomes.every(({ status }) => status === "fulfilled");
}
