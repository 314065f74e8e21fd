/** Reads PNG, GIF and JPEG files as pixels. The format goes by the content, whatever the file is called. */
import { decode as decodeJpeg } from "jpeg-js";
import { GifReader } from "omggif";
import { PNG } from "pngjs";

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Four bytes a pixel: red, green, blue, alpha. */
  readonly data: Uint8Array;
}

const MAX_MEGAPIXELS = 16;

function checkSize(width: number, height: number): void {
  if (width * height > MAX_MEGAPIXELS * 1e6) throw new Error(`it has more than ${MAX_MEGAPIXELS} million pixels`);
  if (width === 0 || height === 0) throw new Error("it has no pixels");
}

/** Of an animated GIF, the first frame. Throws an error whose message says what is wrong. */
export function decodeImage(bytes: Uint8Array): Pixels {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const signature = buffer.toString("latin1", 0, 4);
  if (signature === "\x89PNG") {
    checkSize(buffer.readUInt32BE(16), buffer.readUInt32BE(20));
    return PNG.sync.read(buffer);
  }
  if (signature === "GIF8") {
    const reader = new GifReader(buffer);
    const { width, height } = reader;
    checkSize(width, height);
    const data = new Uint8Array(width * height * 4);
    reader.decodeAndBlitFrameRGBA(0, data);
    return { width, height, data };
  }
  if (signature.startsWith("\xff\xd8"))
    return decodeJpeg(buffer, { useTArray: true, maxResolutionInMP: MAX_MEGAPIXELS, tolerantDecoding: false });
  throw new Error("it is not a PNG, GIF or JPEG image");
}
