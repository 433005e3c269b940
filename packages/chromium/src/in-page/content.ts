import type { Window } from "./dom.js";

declare const window: Window;

/** Waits for fonts and images, lazy ones too. Gives the addresses of the images that cannot be shown. */
export async function awaitFontsAndImages(loadsImages: boolean): Promise<string[]> {
  const { document } = window;
  const images = loadsImages ? [...document.images] : [];
  for (const image of images) if (image.loading === "lazy") image.loading = "eager";
  const arrivals = images
    .filter((image) => !image.complete)
    .map(
      (image) =>
        new Promise<void>((resolve) => {
          image.addEventListener("load", resolve);
          image.addEventListener("error", resolve);
        }),
    );
  await Promise.all(arrivals);
  // A font is asked for only when layout needs it.
  document.documentElement.getBoundingClientRect();
  await document.fonts.ready;
  // An SVG image may have no width and still be sound.
  const doubtful = images.filter((image) => image.currentSrc && image.naturalWidth === 0);
  const outcomes = await Promise.allSettled(doubtful.map((image) => image.decode()));
  return doubtful
    .filter((_image, index) => outcomes[index].status === "rejected")
    .map((image) => (URL.canParse(image.currentSrc) ? image.currentSrc : image.src));
}

export function readOwnMetadata() {
  const { document } = window;
  const attributes = [...document.querySelectorAll("meta[name][content]")].map((element) => ({
    name: element.getAttribute("name")?.toLowerCase() ?? "",
    content: element.getAttribute("content") ?? "",
  }));
  return { title: document.title, language: document.documentElement.getAttribute("lang"), attributes };
}

export interface ScrollState {
  readonly top: number;
  readonly height: number;
  readonly isAtBottom: boolean;
}

export function scrollBy(distance: number): ScrollState {
  const { document } = window;
  window.scrollBy({ top: distance, behavior: "instant" });
  const { scrollHeight } = document.scrollingElement ?? document.documentElement;
  const isAtBottom = window.scrollY + window.innerHeight >= scrollHeight - 1;
  return { top: window.scrollY, height: scrollHeight, isAtBottom };
}
