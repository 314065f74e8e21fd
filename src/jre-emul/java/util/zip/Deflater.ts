import { BlockWriter } from "../../../gwtc/zip/BlockWriter.ts";
import { Compressor } from "../../../gwtc/zip/Compressor.ts";
import { checkBytes } from "../../../gwtc/zip/RunningSum.ts";
import { AutoCloseable } from "../../lang/AutoCloseable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { ByteBuffer } from "../../nio/ByteBuffer.ts";
import { Objects } from "../Objects.ts";
import { Adler32 } from "./Adler32.ts";

/** Compresses data, with the header and the checksum of RFC 1950 unless it is bare. */
export class Deflater {
  static readonly DEFLATED: int = 8;
  static readonly NO_COMPRESSION: int = 0;
  static readonly BEST_SPEED: int = 1;
  static readonly BEST_COMPRESSION: int = 9;
  static readonly DEFAULT_COMPRESSION: int = -1;
  static readonly DEFAULT_STRATEGY: int = 0;
  static readonly FILTERED: int = 1;
  static readonly HUFFMAN_ONLY: int = 2;
  static readonly NO_FLUSH: int = 0;
  static readonly SYNC_FLUSH: int = 2;
  static readonly FULL_FLUSH: int = 3;
  private engine: Compressor | null = new Compressor();
  private input: ByteBuffer = ByteBuffer.allocate(0);
  private readonly checksum: Adler32 = new Adler32();
  private strategy: int = Deflater.DEFAULT_STRATEGY;
  private hasDictionary: boolean = false;
  private hasStarted: boolean = false;
  private shouldEnd: boolean = false;
  private hasEnded: boolean = false;
  private isDrained: boolean = false;
  /** The strongest flush since the last input. */
  private flushed: int = Deflater.NO_FLUSH;
  private bytesRead: long = 0n;
  private bytesWritten: long = 0n;

  constructor(
    private level: int = Deflater.DEFAULT_COMPRESSION,
    private readonly isBare: boolean = false,
  ) {
    if (level < -1 || level > 9) throw new IllegalArgumentException();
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
    if (this.hasStarted && (!this.isBare || this.flushed === Deflater.NO_FLUSH))
      throw new IllegalArgumentException("unknown error in checkSetDictionaryResult");
    engine.preset(bytes, offset, count);
    if (!this.isBare) this.checksum.update$range(bytes, offset, count);
    if (count > 0) this.hasDictionary = true;
  }

  setLevel(level: int): void {
    if (level < -1 || level > 9) throw new IllegalArgumentException("invalid compression level");
    this.level = level;
  }

  setStrategy(strategy: int): void {
    if (strategy < 0 || strategy > Deflater.HUFFMAN_ONLY) throw new IllegalArgumentException();
    this.strategy = strategy;
  }

  needsInput(): boolean {
    return !this.input.hasRemaining();
  }

  finish(): void {
    this.shouldEnd = true;
  }

  finished(): boolean {
    return this.isDrained;
  }

  deflate(target: byte[]): int {
    return this.deflate$range(target, 0, target.length);
  }

  deflate$range(target: byte[], offset: int, count: int, flush: int = Deflater.NO_FLUSH): int {
    checkBytes(target, offset, count);
    return this.deflate$buffer(ByteBuffer.wrap$range(target, offset, count), flush);
  }

  deflate$buffer(target: ByteBuffer, flush: int = Deflater.NO_FLUSH): int {
    target._checkWritable();
    if (flush !== Deflater.NO_FLUSH && flush !== Deflater.SYNC_FLUSH && flush !== Deflater.FULL_FLUSH)
      throw new IllegalArgumentException();
    const engine = this.open();
    if (!this.hasEnded) this.applySettings(engine);
    let count = engine.out.drainInto(target);
    while (target.hasRemaining() && !this.hasEnded && this.advance(engine, flush))
      count += engine.out.drainInto(target);
    this.bytesWritten += long(count);
    this.isDrained = this.hasEnded && !engine.out.hasOutput();
    return count;
  }

  getAdler(): int {
    this.open();
    return int(this.checksum.getValue());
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
    this.engine = new Compressor();
    this.input = ByteBuffer.allocate(0);
    this.checksum.reset();
    this.hasDictionary = false;
    this.hasStarted = false;
    this.shouldEnd = false;
    this.hasEnded = false;
    this.isDrained = false;
    this.flushed = Deflater.NO_FLUSH;
    this.bytesRead = 0n;
    this.bytesWritten = 0n;
  }

  end(): void {
    this.engine = null;
    this.input = ByteBuffer.allocate(0);
  }

  close(): void {
    this.end();
  }

  private open(): Compressor {
    if (this.engine === null) throw new IllegalStateException("Deflater has been closed");
    return this.engine;
  }

  private applySettings(engine: Compressor): void {
    const level = this.level < 0 ? 6 : this.level;
    if (this.hasStarted && (level !== engine.level || this.strategy !== engine.strategy)) engine.endBlock(false);
    engine.level = level;
    engine.strategy = this.strategy;
    if (!this.hasStarted && !this.isBare) {
      const effort = level < 2 || this.strategy === Deflater.HUFFMAN_ONLY ? 0 : level < 6 ? 1 : level === 6 ? 2 : 3;
      const header = 0x7800 | (effort << 6) | (this.hasDictionary ? 0x20 : 0);
      putWord(engine.out, header + 31 - (header % 31), 2);
      if (this.hasDictionary) putWord(engine.out, int(this.checksum.getValue()), 4);
      this.checksum.reset();
    }
    this.hasStarted = true;
  }

  /** False if there is nothing to do. */
  private advance(engine: Compressor, flush: int): boolean {
    if (this.input.hasRemaining()) {
      const start = this.input.position();
      engine.accept(this.input);
      if (!this.isBare) this.checksum.update$buffer(this.input.slice$range(start, this.input.position() - start));
      this.bytesRead += long(this.input.position() - start);
      this.flushed = Deflater.NO_FLUSH;
    } else if (this.shouldEnd) {
      engine.endBlock(true);
      engine.out.align();
      if (!this.isBare) putWord(engine.out, int(this.checksum.getValue()), 4);
      this.hasEnded = true;
    } else if (flush > this.flushed) {
      engine.endBlock(false);
      engine.out.writeStored(newArray<byte>(0), 0, 0, false);
      if (flush === Deflater.FULL_FLUSH) engine.forget();
      this.flushed = flush;
    } else return false;
    return true;
  }
}
export interface Deflater extends AutoCloseable {}

function putWord(out: BlockWriter, word: int, size: int): void {
  for (let i = size - 1; i >= 0; i--) out.put((word >> (8 * i)) & 0xff, 8);
}
