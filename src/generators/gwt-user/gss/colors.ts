/** The arithmetic of GSS's functions for colours. It is in single precision, which decides the last digit of a result. */
import NAMED from "color-name";

/** From 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];
/** From 0 to 1. */
type Hsb = readonly [hue: number, saturation: number, brightness: number];

const float = Math.fround;

function clamp(value: number, most = 1): number {
  return Math.min(Math.max(value, 0), most);
}

/** A name, or `#` with 3 or 6 digits, or `rgb()`. Null for anything else. */
export function parseColor(written: string): Rgb | null {
  const text = written.toLowerCase().replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3");
  if (Object.hasOwn(NAMED, text)) return NAMED[text as keyof typeof NAMED];
  const hex = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/.exec(text);
  const decimal = /^rgb\((-?\d+%?),(-?\d+%?),(-?\d+%?)\)$/.exec(text.replaceAll(" ", ""));
  const [red, green = 0, blue = 0] = ((hex ?? decimal)?.slice(1) ?? []).map((channel) => {
    const number = Number.parseInt(channel, hex === null ? 10 : 16);
    return clamp(channel.endsWith("%") ? Math.round((255 * number) / 100) : number, 255);
  });
  return red === undefined ? null : [red, green, blue];
}

export function hexOf(color: Rgb): string {
  return `#${Buffer.from(color).toString("hex")}`;
}

function hsbOf(color: Rgb): Hsb {
  const most = Math.max(...color);
  const range = most - Math.min(...color);
  if (range === 0) return [0, 0, float(most / 255)];
  const strongest = color.indexOf(most);
  const lack = (step: number) => float((most - (color[(strongest + step) % 3] ?? 0)) / range);
  const hue = float(float(float(2 * strongest + lack(2)) - lack(1)) / 6);
  return [hue < 0 ? float(hue + 1) : hue, float(range / most), float(most / 255)];
}

function rgbOf([hue, saturation, brightness]: Hsb): Rgb {
  const sixths = float(float(hue - Math.floor(hue)) * 6);
  const sector = Math.floor(sixths);
  const past = sixths - sector;
  // How far a channel is from full, in each sixth of the circle from its own hue on.
  const distances = [0, past, 1, 1, float(1 - past), 0];
  const channel = (own: number) => {
    const share = float(1 - float(saturation * (distances[(sector - own + 6) % 6] ?? 0)));
    return Math.trunc(float(float(float(brightness * share) * 255) + 0.5));
  };
  return [channel(0), channel(2), channel(4)];
}

function mean(a: number, b: number): number {
  return float(a + b) / 2;
}

export function blendRgb(a: Rgb, b: Rgb): Rgb {
  return [(a[0] + b[0]) >> 1, (a[1] + b[1]) >> 1, (a[2] + b[2]) >> 1];
}

/** The hue is on the shorter way round. */
export function blendHsb(first: Rgb, second: Rgb): Rgb {
  const [a, b] = [hsbOf(first), hsbOf(second)];
  const turn = Math.abs(float(a[0] - b[0])) > 0.5 ? 1 : 0;
  return rgbOf([mean(float(a[0] + b[0]), turn), mean(a[1], b[1]), mean(a[2], b[2])]);
}

/** In degrees and percent. */
export function addHsb(color: Rgb, degrees: number, saturationStep: number, brightnessStep: number): Rgb {
  const [hue, saturation, brightness] = hsbOf(color);
  const moved = (from: number, percent: number) => float(clamp(from + percent / 100));
  return rgbOf([float(hue + degrees / 360), moved(saturation, saturationStep), moved(brightness, brightnessStep)]);
}

export function muted(background: Rgb, foreground: Rgb, loss: number): Rgb {
  const [hue, saturation, brightness] = hsbOf(foreground);
  return rgbOf([hue, clamp(float(saturation - float(clamp(loss)))), mean(brightness, hsbOf(background)[2])]);
}

/** Where the brightness has no room for the step, the darker end is taken for a step up, and the lighter for one down. */
export function adjustBrightness(color: Rgb, percent: number): Rgb {
  const [hue, saturation, brightness] = hsbOf(color);
  const step = float(float(percent) / 100);
  const wanted = float(brightness + step);
  return rgbOf([hue, saturation, wanted === clamp(wanted) ? wanted : clamp(float(brightness - step))]);
}

/** The two measures and their thresholds are those of the W3C's "Techniques for Accessibility Evaluation". */
function contrasts(a: Rgb, b: Rgb): boolean {
  const difference = Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);
  return Math.abs(luminance(a) - luminance(b)) > 125 && difference > 500;
}

function luminance([red, green, blue]: Rgb): number {
  return Math.trunc((299 * red + 587 * green + 114 * blue) / 1000);
}

/** With a `similarity` of 1 it is the nearest of this hue that can be read on the colour, and with 0 black or white. */
export function contrasting(color: Rgb, similarity: number): Rgb {
  const between = (from: Hsb, to: Hsb, weight: number): Hsb => {
    const part = (index: 1 | 2) => float(float(from[index] * weight) + float(to[index] * float(1 - weight)));
    return [from[0], part(1), part(2)];
  };
  const extreme: Hsb = [0, 0, luminance(color) < 128 ? 1 : 0];
  const nearest = (low: Hsb, high: Hsb, halvings: number): Hsb => {
    const middle = between(low, high, 0.5);
    if (halvings === 1) return middle;
    return contrasts(color, rgbOf(middle)) ? nearest(low, middle, halvings - 1) : nearest(middle, high, halvings - 1);
  };
  return rgbOf(between(nearest(hsbOf(color), extreme, 8), extreme, float(clamp(similarity))));
}

/** It is a whole number of 255ths. */
export function opacity(alpha: number): number {
  return Number((Math.trunc(float(float(clamp(alpha)) * 255) + 0.5) / 255).toFixed(3));
}
