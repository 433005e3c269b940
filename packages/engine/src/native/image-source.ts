import type { ImageSource } from "@fulgur/layout";
import { type DocumentImages, svgNaturalSize } from "@fulgur/pdf";

export function imageSourceOf(images: DocumentImages): ImageSource {
  return {
    async load({ root, baseUrl }, styled) {
      await images.load(styled.images);
      await images.loadInlineSvg(root, baseUrl);
      return [];
    },
    naturalSizeOf: (url, style) => images.get(url)?.naturalSize(style.imageOrientation),
    svgSizeOf: (element) => svgNaturalSize(element),
  };
}
