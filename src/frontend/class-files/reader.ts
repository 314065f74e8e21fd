/** A cursor over the bytes of a class file, which knows its constant pool (JVMS 4.4). It never reads past its end. */
import type { Constant } from "../types/symbols.ts";

/** The message says what is wrong with the file, and leaves the file's name to who catches it. */
export class Damage extends Error {}

const Tag = { text: 1, int: 3, float: 4, long: 5, double: 6, class: 7, string: 8 } as const;
/** The bytes of a constant, by its tag. A text has more. */
const SIZES: readonly (number | null)[] = [null, 2, null, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, null, null, 3, 2, 4, 4, 2, 2];

interface Pool {
  readonly bytes: Buffer;
  /** Where the tag of each constant is. */
  readonly offsets: (number | undefined)[];
}

export class Reader {
  readonly #pool: Pool;
  readonly #end: number;
  #at: number;

  constructor(content: Uint8Array | Pool, start = 0, end?: number) {
    this.#pool =
      "offsets" in content
        ? content
        : { bytes: Buffer.from(content.buffer, content.byteOffset, content.length), offsets: [] };
    this.#at = start;
    this.#end = end ?? this.#pool.bytes.length;
  }

  /** Gives the place before. */
  skip(count: number): number {
    if (count > this.#end - this.#at) throw new Damage("it is cut short");
    this.#at += count;
    return this.#at - count;
  }

  byte(): number {
    return this.#pool.bytes.readUInt8(this.skip(1));
  }

  short(): number {
    return this.#pool.bytes.readUInt16BE(this.skip(2));
  }

  int(): number {
    return this.#pool.bytes.readUInt32BE(this.skip(4));
  }

  list<T>(read: () => T, length = this.short()): T[] {
    return Array.from({ length }, read);
  }

  /** The index 0 stands for no constant. */
  optional<T>(read: () => T): T | null {
    if (this.short() === 0) return null;
    this.#at -= 2;
    return read();
  }

  readConstants(): void {
    const count = this.short();
    for (let index = 1; index < count; index++) {
      this.#pool.offsets[index] = this.#at;
      const tag = this.byte();
      const size = SIZES[tag] ?? null;
      if (size === null) throw new Damage(`constant ${index} is of the unknown kind ${tag}`);
      this.skip(tag === Tag.text ? this.short() : size);
      if (tag === Tag.long || tag === Tag.double) index++;
    }
  }

  /** A reader for each, by its name. */
  attributes(): Map<string, Reader> {
    return new Map(this.list(() => [this.text(), new Reader(this.#pool, this.skip(this.int()), this.#at)]));
  }

  text(): string {
    return this.#textAt(this.short());
  }

  className(): string {
    return this.#textNamedBy(Tag.class).replaceAll("/", ".");
  }

  /** One that suits the type with that descriptor. */
  constant(descriptor: string): Constant {
    const { bytes } = this.#pool;
    const offsetOf = (tag: number) => this.#offsetOf(this.short(), tag);
    if (descriptor === "Ljava/lang/String;") return this.#textNamedBy(Tag.string);
    if (descriptor === "J") return bytes.readBigInt64BE(offsetOf(Tag.long));
    if (descriptor === "F") return bytes.readFloatBE(offsetOf(Tag.float));
    if (descriptor === "D") return bytes.readDoubleBE(offsetOf(Tag.double));
    if (!/^[BCISZ]$/.test(descriptor)) throw new Damage(`a constant has the type ${JSON.stringify(descriptor)}`);
    const value = bytes.readInt32BE(offsetOf(Tag.int));
    return descriptor === "Z" ? value !== 0 : value;
  }

  #offsetOf(index: number, tag: number): number {
    const offset = this.#pool.offsets[index];
    if (offset === undefined || this.#pool.bytes[offset] !== tag)
      throw new Damage(`constant ${index} is missing, or of the wrong kind`);
    return offset + 1;
  }

  #textNamedBy(tag: number): string {
    return this.#textAt(this.#pool.bytes.readUInt16BE(this.#offsetOf(this.short(), tag)));
  }

  /** In the JVM's UTF-8, zero takes two bytes and each surrogate three, so no standard decoder reads it. */
  #textAt(index: number): string {
    const { bytes } = this.#pool;
    const start = this.#offsetOf(index, Tag.text) + 2;
    const raw = bytes.toString("latin1", start, start + bytes.readUInt16BE(start - 2));
    return raw.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g, (unit) => {
      if (unit.length === 1) throw new Damage(`constant ${index} is not valid text`);
      const bits = (at: number, mask: number) => unit.charCodeAt(at) & mask;
      const high = unit.length === 2 ? bits(0, 0x1f) : (bits(0, 0x0f) << 6) | bits(1, 0x3f);
      return String.fromCharCode((high << 6) | bits(unit.length - 1, 0x3f));
    });
  }
}
