// Which elements are replaced, and by what. https://html.spec.whatwg.org/#replaced-elements
import type { ComputedStyle, Element, UrlImage } from "@fulgur/style";
import type { NaturalSize, ReplacedContent } from "../replaced/content.js";
import { controlContent } from "./control-shapes.js";
import type { TreeEnvironment } from "./state.js";

const NO_SIZE: NaturalSize = { width: undefined, height: undefined, ratio: undefined };

export function imageContent(
  image: UrlImage,
  style: ComputedStyle,
  environment: TreeEnvironment,
): ReplacedContent | undefined {
  const natural = environment.naturalSizeOf(image.url, style);
  if (!natural) return undefined;
  const scale = style.effectiveZoom / image.resolution;
  const { width, height, ratio } = natural;
  return {
    kind: "image",
    url: image.url,
    natural: { width: width && width * scale, height: height && height * scale, ratio },
  };
}

export function replacedContentOf(element: Element, environment: TreeEnvironment): ReplacedContent | undefined {
  const { style } = element;
  if (element.namespace === "svg") return { kind: "svg", element, natural: environment.svgSizeOf(element) };
  const [only, second] = typeof style.content === "string" ? [] : style.content;
  if (only?.type === "image" && !second && only.image.type === "url")
    return imageContent(only.image, style, environment);

  switch (element.tag) {
    case "img":
      return ownImage(element, environment);
    case "input":
      return ownImage(element, environment) ?? controlContent(element);
    case "progress":
    case "meter":
      return controlContent(element);
    case "object":
      return ownImage(element, environment) ?? (hasFallback(element) ? undefined : blank(NO_SIZE));
    case "video":
    case "embed":
      return ownImage(element, environment) ?? blank(NO_SIZE);
    case "iframe":
      return emptyFrame(element, environment);
    case "audio":
      return blank({ width: 300, height: 54, ratio: undefined });
    case "canvas":
      return blank(canvasSize(element));
    default:
      return undefined;
  }
}

function ownImage(element: Element, environment: TreeEnvironment): ReplacedContent | undefined {
  const image = environment.imageOf(element);
  return image && imageContent(image, element.style, environment);
}

function hasFallback({ children }: Element): boolean {
  return children.some((child) => (child.kind === "text" ? child.text.trim() !== "" : child.tag !== "param"));
}

function blank(natural: NaturalSize): ReplacedContent {
  return { kind: "shapes", natural, draw: () => [] };
}

function emptyFrame(element: Element, { job }: TreeEnvironment): ReplacedContent {
  const source = element.attribute("srcdoc") ? "srcdoc" : element.attribute("src");
  if (source && source !== "about:blank") {
    job.warn({
      code: "invalid-resource",
      message: `The <iframe> with ${source.slice(0, 200)} prints empty. Put its content in the document, or use --backend chromium.`,
      line: element.line,
    });
  }
  return blank(NO_SIZE);
}

function canvasSize(element: Element): NaturalSize {
  const dimension = (name: string, fallback: number) => {
    const value = Number.parseInt(element.attribute(name) ?? "", 10);
    return value >= 0 ? value : fallback;
  };
  const width = dimension("width", 300);
  const height = dimension("height", 150);
  return { width, height, ratio: width > 0 && height > 0 ? width / height : undefined };
}
