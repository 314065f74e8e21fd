/** Scales and mirrors pixels. */
import type { Pixels } from "../../images/decode.ts";

/** For each new position, the old ones with their shares. The tent is as wide as a new pixel, so none is skipped. */
function sharesOf(from: number, to: number): (readonly [position: number, share: number])[][] {
  const radius = Math.max(from / to, 1);
  return Array.from({ length: to }, (_, index) => {
    const center = ((index + 0.5) * from) / to - 0.5;
    const weights: [number, number][] = [];
    for (let at = Math.max(Math.ceil(center - radius), 0); at <= center + radius && at < from; at++)
      weights.push([at, 1 - Math.abs(at - center) / radius]);
    const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
    return weights.flatMap(([at, weight]) => (weight > 0 ? [[at, weight / total] as const] : []));
  });
}

export function resample(image: Pixels, width: number, height: number, isMirrored: boolean): Pixels {
  const columns = sharesOf(image.width, width);
  if (isMirrored) columns.reverse();
  const data = new Uint8Array(width * height * 4);
  let to = 0;
  for (const rows of sharesOf(image.height, height)) {
    for (const cells of columns) {
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (const [y, ofRow] of rows) {
        for (const [x, ofCell] of cells) {
          const from = (y * image.width + x) * 4;
          // Weighed by its opacity, the colour of an invisible pixel does not bleed.
          const weight = ofRow * ofCell * (image.data[from + 3] ?? 0);
          red += weight * (image.data[from] ?? 0);
          green += weight * (image.data[from + 1] ?? 0);
          blue += weight * (image.data[from + 2] ?? 0);
          alpha += weight;
        }
      }
      if (alpha > 0) data.set([red / alpha, green / alpha, blue / alpha, alpha].map(Math.round), to);
      to += 4;
    }
  }
  return { width, height, data };
}
