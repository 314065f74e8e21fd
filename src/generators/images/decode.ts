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
const TOO_LARGE = `it has more than ${MAX_MEGAPIXELS} million pixels`;

class SizeError extends Error {}

function checkSize(width: number, height: number): void {
  if (width * height > MAX_MEGAPIXELS * 1e6) throw new SizeError(TOO_LARGE);
  if (width === 0 || height === 0) throw new SizeError("it has no pixels");
}

function readPng(buffer: Buffer): Pixels {
  checkSize(buffer.readUInt32BE(16), buffer.readUInt32BE(20));
  return PNG.sync.read(buffer);
}

function readGif(buffer: Buffer): Pixels {
  const reader = new GifReader(buffer);
  const { width, height } = reader;
  checkSize(width, height);
  const data = new Uint8Array(width * height * 4);
  reader.decodeAndBlitFrameRGBA(0, data);
  return { width, height, data };
}

function readJpeg(buffer: Buffer): Pixels {
  try {
    return decodeJpeg(buffer, { useTArray: true, maxResolutionInMP: MAX_MEGAPIXELS, tolerantDecoding: false });
  } catch (error) {
    if (String(error).includes("maxResolutionInMP")) throw new SizeError(TOO_LARGE);
    throw error;
  }
}

const FORMATS = [
  { name: "PNG", signature: "\x89PNG", read: readPng },
  { name: "GIF", signature: "GIF8", read: readGif },
  { name: "JPEG", signature: "\xff\xd8", read: readJpeg },
];

/** Of an animated GIF, the first frame. Throws an error whose message says what is wrong. */
export function decodeImage(bytes: Uint8Array): Pixels {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const format = FORMATS.find(({ signature }) => buffer.toString("latin1", 0, 4).startsWith(signature));
  if (format === undefined) throw new Error("it is not a PNG, GIF or JPEG image");
  try {
    return format.read(buffer);
  } catch (cause) {
    if (cause instanceof SizeError) throw cause;
    // The codecs' own messages speak of their buffers and streams.
    throw new Error(`it is cut short, damaged, or an unusual kind of ${format.name}; save it again`, { cause });
  }
}
