/** Packs images into one PNG, in rows. */
import { latePackage } from "../../installation/late-packages.ts";
import type { Pixels } from "./decode.ts";

export interface Composite {
  readonly png: Uint8Array;
  readonly corners: ReadonlyMap<Pixels, { readonly left: number; readonly top: number }>;
}

/** A zoomed page samples beyond the edge of a clip, and would show a neighbour there. */
const GAP = 2;
const ROW_WIDTH = 1024;

export const MAX_COMPOSITE_MEGAPIXELS = 64;

/** Null if it would be too large. */
export function compose(images: readonly Pixels[]): Composite | null {
  const corners = new Map<Pixels, { left: number; top: number }>();
  let [left, top, width, height] = [0, 0, 0, 0];
  for (const image of images.toSorted((one, other) => other.height - one.height)) {
    if (left > 0 && left + image.width > ROW_WIDTH) [left, top] = [0, height + GAP];
    corners.set(image, { left, top });
    width = Math.max(width, left + image.width);
    height = Math.max(height, top + image.height);
    left += image.width + GAP;
  }
  if (width * height > MAX_COMPOSITE_MEGAPIXELS * 1e6) return null;
  const { PNG } = latePackage("pngjs");
  const png = new PNG({ width, height, fill: true });
  for (const [image, corner] of corners) {
    const stride = image.width * 4;
    for (let row = 0; row < image.height; row++) {
      png.data.set(
        image.data.subarray(row * stride, (row + 1) * stride),
        ((corner.top + row) * width + corner.left) * 4,
      );
    }
  }
  return { png: PNG.sync.write(png), corners };
}
