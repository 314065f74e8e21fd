/** Reads an image's format and size without decoding it. The format goes by the content, whatever the file is called. */
import { latePackage } from "../../../installation/late-packages.ts";

export interface ImageHeader {
  readonly format: "png" | "gif" | "jpeg" | "bmp";
  readonly width: number;
  readonly height: number;
  readonly isAnimated: boolean;
}

/** Throws an error whose message says what is wrong. */
export function readHeader(bytes: Uint8Array): ImageHeader {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let header: ImageHeader | null;
  try {
    header = parse(buffer);
  } catch (cause) {
    throw new Error("it is cut short or damaged", { cause });
  }
  if (header === null) throw new Error("it is not a PNG, GIF, JPEG or BMP image");
  if (header.width <= 0 || header.height <= 0) throw new Error("it has no pixels");
  return header;
}

function parse(buffer: Buffer): ImageHeader | null {
  const start = buffer.toString("latin1", 0, 4);
  if (start === "\x89PNG")
    return { format: "png", width: buffer.readInt32BE(16), height: buffer.readInt32BE(20), isAnimated: false };
  if (start === "GIF8") {
    const reader = new (latePackage("omggif").GifReader)(buffer);
    return { format: "gif", width: reader.width, height: reader.height, isAnimated: reader.numFrames() > 1 };
  }
  if (start.startsWith("\xff\xd8")) return { format: "jpeg", ...jpegSize(buffer), isAnimated: false };
  if (!start.startsWith("BM")) return null;
  // The oldest header has sizes of two bytes. In the others, a negative height puts the top row first.
  const [width, height] =
    buffer.readUInt32LE(14) === 12
      ? [buffer.readUInt16LE(18), buffer.readUInt16LE(20)]
      : [buffer.readInt32LE(18), Math.abs(buffer.readInt32LE(22))];
  return { format: "bmp", width, height, isAnimated: false };
}

function jpegSize(buffer: Buffer): { width: number; height: number } {
  for (let at = 2; ; at += 2 + buffer.readUInt16BE(at + 2)) {
    while (buffer.readUInt8(at) !== 0xff || buffer.readUInt8(at + 1) === 0xff) at++;
    const marker = buffer.readUInt8(at + 1);
    // C0 to CF start a frame, but for three that hold tables.
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return { width: buffer.readUInt16BE(at + 7), height: buffer.readUInt16BE(at + 5) };
  }
}
