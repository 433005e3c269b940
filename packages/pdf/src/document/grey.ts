import type { Sheet } from "./sheet.js";

/**
 * Paints white over a sheet with the blend mode that takes only its saturation, which is none. That turns images,
 * gradients and imported pages grey alike. ISO 32000-1, 11.3.5.3.
 */
export function turnGrey(sheet: Sheet): void {
  sheet.draw((canvas) => {
    canvas.setBlendMode("saturation");
    canvas.fillRect(0, 0, sheet.bounds.width, sheet.bounds.height, { r: 255, g: 255, b: 255, a: 1 });
  });
}
