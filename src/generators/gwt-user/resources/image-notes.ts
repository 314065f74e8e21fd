/** Takes out of an image the notes that editors leave in it. All that bears on how it is drawn stays. */
import type { ImageHeader } from "./image-header.ts";

const PNG_NOTES = ["tEXt", "zTXt", "iTXt", "tIME"];
const PNG_SIGNATURE_LENGTH = 8;

const JPEG = { startOfScan: 0xda, app1: 0xe1, app2: 0xe2, ducky: 0xec, photoshop: 0xed, comment: 0xfe };

/** A file whose parts do not add up is left as it is. */
export function withoutNotes(bytes: Uint8Array, format: ImageHeader["format"]): Uint8Array {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const kept = format === "png" ? partsOfPng(file) : format === "jpeg" ? partsOfJpeg(file) : null;
  return kept === null ? bytes : Buffer.concat(kept);
}

function partsOfPng(file: Buffer): Buffer[] | null {
  const kept = [file.subarray(0, PNG_SIGNATURE_LENGTH)];
  let at = PNG_SIGNATURE_LENGTH;
  while (at + 12 <= file.length) {
    const end = at + 12 + file.readUInt32BE(at);
    if (!PNG_NOTES.includes(file.toString("latin1", at + 4, at + 8))) kept.push(file.subarray(at, end));
    at = end;
  }
  return at === file.length ? kept : null;
}

function partsOfJpeg(file: Buffer): Buffer[] | null {
  const kept = [file.subarray(0, 2)];
  for (let at = 2; at + 4 <= file.length && file[at] === 0xff && file[at + 1] !== 0xff; ) {
    const marker = file[at + 1];
    if (marker === JPEG.startOfScan) return [...kept, file.subarray(at)];
    const segment = file.subarray(at, at + 2 + file.readUInt16BE(at + 2));
    const startsWith = (text: string) => segment.toString("latin1", 4, 4 + text.length) === text;
    // Further pictures in the file, such as a gain map, are found by offsets and described by XMP.
    if (marker === JPEG.app2 && startsWith("MPF")) return null;
    const isXmp = marker === JPEG.app1 && startsWith("http://ns.adobe.com/");
    if (!isXmp && marker !== JPEG.ducky && marker !== JPEG.photoshop && marker !== JPEG.comment) kept.push(segment);
    at += segment.length;
  }
  return null;
}
