/**
 * Makes the source map of a script. Its sources are paths under their classpath entries. A large script has very many
 * mappings, so it encodes straight into bytes; the usual libraries keep an object for each.
 */
import type { RawSourceMap } from "source-map";
import type { Position } from "../ir/nodes.ts";
import { isSamePosition, type Printed } from "./print.ts";

const DIGITS = Buffer.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const [COMMA, SEMICOLON] = [0x2c, 0x3b];
/** Four numbers of seven digits, and a separator. */
const LONGEST_SEGMENT = 29;

export function sourceMapOf(script: readonly Printed[]): RawSourceMap {
  const mappings = new Mappings();
  let column = 0;
  for (const { code, stretches } of script) {
    // The offset in this part at which the current line begins. It is negative if the line began in an earlier one.
    let lineStart = -column;
    let lineEnd = code.indexOf("\n");
    let position: Position | null = null;
    mappings.add(column, null);
    for (let index = 0; index <= stretches.length; index++) {
      const stretch = stretches[index];
      const offset = stretch?.offset ?? code.length;
      for (; lineEnd >= 0 && lineEnd < offset; lineEnd = code.indexOf("\n", lineStart)) {
        lineStart = lineEnd + 1;
        mappings.endLine();
        const next = code.indexOf("\n", lineStart);
        // The indent belongs to the line's first stretch, unless the line has none.
        if (stretch === undefined || (next >= 0 && next <= offset) || !isIndent(code, lineStart, offset))
          mappings.add(0, position);
      }
      position = stretch?.origin?.position ?? null;
      if (offset < code.length && offset !== lineEnd) mappings.add(offset - lineStart, position);
    }
    column = code.length - lineStart;
  }
  return { version: 3, sources: [...mappings.sources.keys()], names: [], mappings: mappings.toString(), file: "" };
}

function isIndent(code: string, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (code.charCodeAt(index) !== 0x20) return false;
  return true;
}

/** Each number is written as the difference from its last value (ECMA-426). */
class Mappings {
  readonly sources = new Map<string, number>();
  #bytes = Buffer.allocUnsafe(1 << 16);
  #length = 0;
  /** What the text of this line maps to so far. */
  #position: Position | null = null;
  #hasSegment = false;
  #generatedColumn = 0;
  #file = "";
  #source = 0;
  #line = 1;
  #column = 1;

  add(generatedColumn: number, place: Position | null): void {
    const position = place?.file ? place : null;
    if (isSamePosition(position, this.#position)) return;
    this.#position = position;
    this.#reserve();
    if (this.#hasSegment) this.#bytes[this.#length++] = COMMA;
    this.#hasSegment = true;
    this.#write(generatedColumn - this.#generatedColumn);
    this.#generatedColumn = generatedColumn;
    // A segment without a source ends the one before it.
    if (position === null) return;
    const source = position.file === this.#file ? this.#source : this.#indexOf(position.file);
    const column = Math.max(position.column, 1);
    this.#write(source - this.#source);
    this.#write(position.line - this.#line);
    this.#write(column - this.#column);
    this.#file = position.file;
    this.#source = source;
    this.#line = position.line;
    this.#column = column;
  }

  endLine(): void {
    this.#reserve();
    this.#bytes[this.#length++] = SEMICOLON;
    this.#position = null;
    this.#hasSegment = false;
    this.#generatedColumn = 0;
  }

  toString(): string {
    return this.#bytes.toString("latin1", 0, this.#length);
  }

  #indexOf(file: string): number {
    const index = this.sources.get(file) ?? this.sources.size;
    this.sources.set(file, index);
    return index;
  }

  #reserve(): void {
    if (this.#length + LONGEST_SEGMENT > this.#bytes.length)
      this.#bytes = Buffer.concat([this.#bytes], this.#length * 2);
  }

  #write(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest > 31; rest >>>= 5) this.#bytes[this.#length++] = DIGITS[32 | (rest & 31)] as number;
    this.#bytes[this.#length++] = DIGITS[rest] as number;
  }
}
