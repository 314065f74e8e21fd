import { Decompressor } from "../../../gwtc/zip/Decompressor.ts";
import { checkBytes } from "../../../gwtc/zip/RunningSum.ts";
import { AutoCloseable } from "../../lang/AutoCloseable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { ByteBuffer } from "../../nio/ByteBuffer.ts";
import { Objects } from "../Objects.ts";
import { Adler32 } from "./Adler32.ts";
import { DataFormatException } from "./DataFormatException.ts";

const HEADER: int = 0;
const DICTIONARY_SUM: int = 1;
const DICTIONARY: int = 2;
const BLOCKS: int = 3;
const TRAILER: int = 4;
const DONE: int = 5;

/** Expands deflated data, with the header and the checksum of RFC 1950 unless it is bare. */
export class Inflater {
  private engine: Decompressor | null = new Decompressor();
  private readonly checksum: Adler32 = new Adler32();
  private stage: int;
  /** A number of the header or the trailer, as far as it has come. */
  private word: int = 0;
  private wordBytes: int = 0;
  private bytesRead: long = 0n;
  private bytesWritten: long = 0n;

  private input: ByteBuffer = ByteBuffer.allocate(0);
  private failure: string | null = null;

  constructor(private readonly isBare: boolean = false) {
    this.stage = isBare ? BLOCKS : HEADER;
  }

  setInput(bytes: byte[]): void {
    this.setInput$range(bytes, 0, bytes.length);
  }

  setInput$range(bytes: byte[], offset: int, count: int): void {
    checkBytes(bytes, offset, count);
    this.input = ByteBuffer.wrap$range(bytes, offset, count);
  }

  setInput$buffer(source: ByteBuffer): void {
    this.input = Objects.requireNonNull(source);
  }

  setDictionary(bytes: byte[]): void {
    this.setDictionary$range(bytes, 0, bytes.length);
  }

  setDictionary$buffer(source: ByteBuffer): void {
    this.setDictionary(source._rest());
  }

  setDictionary$range(bytes: byte[], offset: int, count: int): void {
    checkBytes(bytes, offset, count);
    const engine = this.open();
    const sum = new Adler32();
    sum.update$range(bytes, offset, count);
    if (!this.isBare && (this.stage !== DICTIONARY || int(sum.getValue()) !== this.word))
      throw new IllegalArgumentException();
    for (let i = 0; i < count; i++) engine.remember(bytes[offset + i]);
    if (!this.isBare) this.stage = BLOCKS;
  }

  getRemaining(): int {
    return this.input.remaining();
  }

  needsInput(): boolean {
    return !this.input.hasRemaining();
  }

  needsDictionary(): boolean {
    return this.stage === DICTIONARY;
  }

  finished(): boolean {
    return this.stage === DONE;
  }

  /** @throws DataFormatException */
  inflate(target: byte[]): int {
    return this.inflate$range(target, 0, target.length);
  }

  /** @throws DataFormatException */
  inflate$range(target: byte[], offset: int, count: int): int {
    checkBytes(target, offset, count);
    return this.inflate$buffer(ByteBuffer.wrap$range(target, offset, count));
  }

  /** @throws DataFormatException */
  inflate$buffer(target: ByteBuffer): int {
    target._checkWritable();
    const engine = this.open();
    if (this.failure !== null) throw new DataFormatException(this.failure);
    const start = target.position();
    const before = this.input.position();
    engine.source = this.input;
    try {
      this.run(engine, target);
    } catch (e) {
      if (!(e instanceof DataFormatException)) throw e;
      this.failure = e.getMessage();
      throw e;
    } finally {
      this.bytesRead += long(this.input.position() - before);
      this.bytesWritten += long(target.position() - start);
    }
    return target.position() - start;
  }

  getAdler(): int {
    this.open();
    return this.stage === DICTIONARY ? this.word : int(this.checksum.getValue());
  }

  getBytesRead(): long {
    this.open();
    return this.bytesRead;
  }

  getBytesWritten(): long {
    this.open();
    return this.bytesWritten;
  }

  getTotalIn(): int {
    return int(this.getBytesRead());
  }

  getTotalOut(): int {
    return int(this.getBytesWritten());
  }

  reset(): void {
    this.open();
    this.engine = new Decompressor();
    this.input = ByteBuffer.allocate(0);
    this.checksum.reset();
    this.stage = this.isBare ? BLOCKS : HEADER;
    this.wordBytes = 0;
    this.bytesRead = 0n;
    this.bytesWritten = 0n;
    this.failure = null;
  }

  end(): void {
    this.engine = null;
    this.input = ByteBuffer.allocate(0);
  }

  close(): void {
    this.end();
  }

  private open(): Decompressor {
    if (this.engine === null) throw new IllegalStateException("Inflater has been closed");
    return this.engine;
  }

  /** @throws DataFormatException */
  private run(engine: Decompressor, target: ByteBuffer): void {
    if (this.stage === HEADER && this.readWord(2)) {
      if ((this.word & 0xffff) % 31 !== 0) throw new DataFormatException("incorrect header check");
      if ((this.word & 0xf00) !== 0x800) throw new DataFormatException("unknown compression method");
      if ((this.word & 0x8000) !== 0) throw new DataFormatException("invalid window size");
      this.stage = (this.word & 0x20) !== 0 ? DICTIONARY_SUM : BLOCKS;
    }
    if (this.stage === DICTIONARY_SUM && this.readWord(4)) this.stage = DICTIONARY;
    if (this.stage === BLOCKS) {
      const start = target.position();
      engine.run(target);
      if (!this.isBare) this.checksum.update$buffer(target.slice$range(start, target.position() - start));
      if (engine.hasEnded()) this.stage = this.isBare ? DONE : TRAILER;
    }
    if (this.stage === TRAILER && this.readWord(4)) {
      if (this.word !== int(this.checksum.getValue())) throw new DataFormatException("incorrect data check");
      this.stage = DONE;
    }
  }

  private readWord(size: int): boolean {
    for (; this.wordBytes < size; this.wordBytes++) {
      if (!this.input.hasRemaining()) return false;
      this.word = (this.word << 8) | (this.input.get() & 0xff);
    }
    this.wordBytes = 0;
    return true;
  }
}
export interface Inflater extends AutoCloseable {}
