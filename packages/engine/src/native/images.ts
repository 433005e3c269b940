// Joins the images, which the PDF package decodes, to the styles and fonts that SVG needs.
import { FulgurError, type Resource } from "@fulgur/api";
import { type ImageSource, prepareImage } from "@fulgur/layout";
import { type DocumentImages, type ImageLibrary, type SvgTree, svgNaturalSize } from "@fulgur/pdf";
import { type Document, parseSvg } from "@fulgur/style";
import type { FontSet } from "@fulgur/text";

export function openImages(
  library: ImageLibrary,
  host: Document,
  fonts: FontSet,
): { images: DocumentImages; imageSource: ImageSource } {
  const { job, cache, media } = host;
  const openSvg = async (resource: Resource): Promise<SvgTree> => {
    const document = await parseSvg(resource, { baseUrl: resource.url, job, cache, media }).catch(asBrokenImage);
    return {
      root: document.root,
      baseUrl: document.baseUrl,
      environment: await prepareImage(document, fonts.fork(), imageSource),
    };
  };
  const images = library.forDocument(job, openSvg);
  const imageSource: ImageSource = {
    async load({ root, baseUrl }, styled, environment) {
      await images.load(styled.images);
      if (styled.hasSvg && root.namespace === "html") await images.loadInlineSvg({ root, baseUrl, environment });
    },
    naturalSizeOf: (url, style) => images.get(url)?.naturalSize(style.imageOrientation),
    svgSizeOf: (element) => svgNaturalSize(element),
  };
  return { images, imageSource };
}

/** A broken image is a warning, where a broken document would be an error. */
function asBrokenImage(error: unknown): never {
  throw error instanceof FulgurError && error.code === "invalid-input"
    ? new Error(error.message.replace(/^The/, "the").replace(/\.$/, ""))
    : error;
}
