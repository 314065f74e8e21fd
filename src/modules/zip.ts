/**
 * Reads single files of a zip archive, zip64 included, and never inflates more than the directory promises. fflate has
 * no such cap and checks no sums; adm-zip refuses the repeated names that Ant's jars have.
 */
import { isUtf8 } from "node:buffer";
import zlib from "node:zlib";

export interface ZipFile {
  readonly name: string;
  readonly size: number;
  read(): Uint8Array;
  /** Its bytes as they lie in the archive, and all that says how to unpack and check them. */
  packed(): Uint8Array[];
}

const END = Buffer.from("PK\x05\x06", "latin1");
const END_64 = Buffer.from("PK\x06\x06", "latin1");
const LOCATOR_64 = 0x07064b50;
const DIRECTORY_HEADER = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

/** It and `read` throw errors whose message says what is wrong. */
export function listZip(bytes: Uint8Array): ZipFile[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (zip.lastIndexOf(END) < 0) throw new Error("it is not a zip file, or it is cut short");
  return orDamaged(() => {
    const { start, end, base } = findDirectory(zip);
    const files: ZipFile[] = [];
    for (let at = start; at < end; at += 46 + sumOfLengths(zip, at + 28, 3)) files.push(fileAt(zip, at, base));
    return files;
  });
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new Error("it is damaged", { cause });
  }
}

function sumOfLengths(zip: Buffer, at: number, count: number): number {
  return count === 0 ? 0 : zip.readUInt16LE(at) + sumOfLengths(zip, at + 2, count - 1);
}

/** `base` is the length of what stands before the archive, such as the script that launches it. */
function findDirectory(zip: Buffer): { start: number; end: number; base: number } {
  const record = zip.lastIndexOf(END);
  const is64 = record >= 20 && zip.readUInt32LE(record - 20) === LOCATOR_64;
  const end = is64 ? zip.lastIndexOf(END_64, record - 76) : record;
  const start = end - (is64 ? Number(zip.readBigUInt64LE(end + 40)) : zip.readUInt32LE(end + 12));
  return { start, end, base: start - (is64 ? Number(zip.readBigUInt64LE(end + 48)) : zip.readUInt32LE(end + 16)) };
}

function fileAt(zip: Buffer, at: number, base: number): ZipFile {
  if (zip.readUInt32LE(at) !== DIRECTORY_HEADER) throw new Error("the directory has a gap");
  const extras = at + 46 + zip.readUInt16LE(at + 28);
  let wide = -1;
  // The zip64 field holds just the numbers that did not fit, in the order in which they are read here.
  const number = (field: number): number => {
    const value = zip.readUInt32LE(at + field);
    if (value !== IN_ZIP64_FIELD) return value;
    wide = wide < 0 ? zip64Field(zip, extras) : wide + 8;
    return Number(zip.readBigUInt64LE(wide));
  };
  const [size, packedSize, header] = [number(24), number(20), base + number(42)];
  // As for the JDK, a name is UTF-8, with or without the flag that says so.
  const name = zip.subarray(at + 46, extras);
  const data = () => {
    const start = header + 30 + sumOfLengths(zip, header + 26, 2);
    return zip.subarray(start, start + packedSize);
  };
  const read = () => {
    if (!isUtf8(name)) throw new Error("its name is not valid UTF-8, so pack the jar again with the JDK's jar tool");
    const method = zip.readUInt16LE(at + 10);
    if ((zip.readUInt16LE(at + 8) & 1) !== 0) throw new Error("it is encrypted");
    if (method !== STORED && method !== DEFLATED) throw new Error("it is not compressed with deflate");
    return orDamaged(() => {
      // Without a size, each call would allocate 16 kB.
      const options = { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, zlib.constants.Z_MIN_CHUNK) };
      const content = method === STORED ? data() : zlib.inflateRawSync(data(), options);
      // Node has crc32 from 20.15 on.
      const isIntact = typeof zlib.crc32 !== "function" || zlib.crc32(content) === zip.readUInt32LE(at + 16);
      if (content.length !== size || !isIntact) throw new Error("the content is not what the directory says");
      return content;
    });
  };
  const packed = () => [zip.subarray(at + 8, at + 12), zip.subarray(at + 16, at + 28), orDamaged(data)];
  return { name: name.toString(), size, read, packed };
}

function zip64Field(zip: Buffer, extras: number): number {
  let at = extras;
  while (zip.readUInt16LE(at) !== 1) at += 4 + zip.readUInt16LE(at + 2);
  return at + 4;
}
