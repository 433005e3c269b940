import type { ListFaces } from "@fulgur/chromium";
import type { FontLibrary } from "@fulgur/text";

/** Lets the browser know the `fonts` option by the names that the native backend gives it. */
export function createFaceLister(): ListFaces {
  let library: Promise<FontLibrary> | undefined;
  return async (fonts, limits) => {
    library ??= import("@fulgur/text").then(({ FontLibrary }) => FontLibrary.open());
    return (await library).register(fonts, limits);
  };
}
