/** Reads PNG, GIF and JPEG files as pixels. The format goes by the content, whatever the file is called. */
import { inflateSync } from "node:zlib";
import { latePackage } from "../../installation/late-packages.ts";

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
  const packed: Buffer[] = [];
  let at = 8;
  for (; at + 8 <= buffer.length; at += 12 + buffer.readUInt32BE(at)) {
    const type = buffer.toString("latin1", at + 4, at + 8);
    if (type === "IEND") break;
    if (type === "IHDR" && at > 8) throw new Error("it has two headers");
    if (type === "IDAT") packed.push(buffer.subarray(at + 8, at + 8 + buffer.readUInt32BE(at)));
  }
  const [width, height] = [buffer.readUInt32BE(16), buffer.readUInt32BE(20)];
  checkSize(width, height);
  // pngjs inflates an interlaced image without a cap. A pixel has at most 8 bytes, and each pass's row one more.
  if (buffer[28] !== 0) inflateSync(Buffer.concat(packed), { maxOutputLength: (width * 8 + 8) * height });
  // pngjs refuses bytes after the last chunk, which gwt-user's own sortAscending.png has.
  return latePackage("pngjs").PNG.sync.read(buffer.subarray(0, at + 12));
}

function readGif(buffer: Buffer): Pixels {
  const { GifReader } = latePackage("omggif");
  const reader = new GifReader(buffer);
  const { width, height } = reader;
  checkSize(width, height);
  checkSize(reader.frameInfo(0).width, reader.frameInfo(0).height);
  const data = new Uint8Array(width * height * 4);
  reader.decodeAndBlitFrameRGBA(0, data);
  return { width, height, data };
}

function readJpeg(buffer: Buffer): Pixels {
  const { decode } = latePackage("jpeg-js");
  try {
    return decode(buffer, { useTArray: true, maxResolutionInMP: MAX_MEGAPIXELS, tolerantDecoding: false });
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
