/** A GIF's one frame may be smaller than its canvas, and GWT takes the frame for the image. */
import { latePackage } from "../../../installation/late-packages.ts";

/** Moves the canvas onto the frame, without decoding it. */
export function withoutMargins(bytes: Uint8Array): Uint8Array {
  const gif = Buffer.from(bytes);
  const reader = new (latePackage("omggif").GifReader)(gif);
  if (reader.numFrames() !== 1) return bytes;
  const { width, height, has_local_palette, palette_offset, data_offset } = reader.frameInfo(0);
  gif.writeUInt16LE(width, 6);
  gif.writeUInt16LE(height, 8);
  // The frame's left and top are the first four of the nine bytes that describe it.
  gif.writeUInt32LE(0, (has_local_palette ? (palette_offset ?? 0) : data_offset) - 9);
  return gif;
}
