import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Math } from "../lang/Math.ts";
import { BufferedReader } from "./BufferedReader.ts";
import { Reader } from "./Reader.ts";

/** Counts lines, and gives each line's end as a line feed. */
export class LineNumberReader extends BufferedReader {
  private line: int = 0;
  private followsReturn: boolean = false;
  /** The text so far ends in a line without an end, which counts when the input ends. */
  private isWithinLine: boolean = false;
  private markedLine: int = 0;
  private markedFollowsReturn: boolean = false;
  private markedWithinLine: boolean = false;

  constructor(source: Reader, size: int = 8192) {
    super(source, size);
  }

  getLineNumber(): int {
    return this.line;
  }

  setLineNumber(line: int): void {
    this.line = line;
  }

  /** @throws IOException */
  read(): int {
    return this.nextChar();
  }

  /** @throws IOException */
  read$range(chars: char[], offset: int, count: int): int {
    const got = super.read$range(chars, offset, count);
    if (got < 0) this.note(-1);
    for (let i = 0; i < got; i++) this.note(chars[offset + i]);
    return got;
  }

  /** @throws IOException */
  readLine(): string | null {
    let code = this.nextChar();
    if (code < 0) return null;
    let text = "";
    for (; code >= 0 && code !== 10; code = this.nextChar()) text += char(code);
    return text;
  }

  /** @throws IOException */
  skip(count: long): long {
    if (count < 0n) throw new IllegalArgumentException("skip() value is negative");
    const block = newArray<char>(8192);
    let left = count;
    while (left > 0n) {
      const got = this.read$range(block, 0, int(Math.min$long(left, 8192n)));
      if (got < 0) break;
      left -= long(got);
    }
    if (left < count) this.isWithinLine = false;
    return count - left;
  }

  /** @throws IOException */
  mark(limit: int): void {
    super.mark(this.followsReturn && limit >= 0 && limit < Integer.MAX_VALUE ? limit + 1 : limit);
    this.markedLine = this.line;
    this.markedFollowsReturn = this.followsReturn;
    this.markedWithinLine = this.isWithinLine;
  }

  /** @throws IOException */
  reset(): void {
    super.reset();
    this.line = this.markedLine;
    this.followsReturn = this.markedFollowsReturn;
    this.isWithinLine = this.markedWithinLine;
  }

  /** @throws IOException */
  private nextChar(): int {
    let code = super.read();
    if (!this.note(code)) {
      code = super.read();
      this.note(code);
    }
    return code === 13 ? 10 : code;
  }

  /** False for a line feed that belongs to the carriage return before it. */
  private note(code: int): boolean {
    const isSecondHalf = this.followsReturn && code === 10;
    const isEnd = code === 10 || code === 13;
    if (isEnd ? !isSecondHalf : code < 0 && this.isWithinLine) this.line++;
    this.followsReturn = code === 13;
    this.isWithinLine = !isEnd && code >= 0;
    return !isSecondHalf;
  }
}
