/** A decoded input file, and the mapping from its offsets to lines and columns. */

export interface LineAndColumn {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 code units. */
  readonly column: number;
}

export class SourceFile {
  #lineStarts: number[] | null = null;

  constructor(
    /** The path as diagnostics print it. */
    readonly path: string,
    readonly text: string,
  ) {}

  get isInJar(): boolean {
    return this.path.includes("!/");
  }

  locate(offset: number): LineAndColumn {
    const starts = this.#starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  offsetOf({ line, column }: LineAndColumn): number {
    return Math.min((this.#starts()[line - 1] ?? 0) + column - 1, this.text.length);
  }

  /** The text of a line, without its terminator. */
  lineText(line: number): string {
    const starts = this.#starts();
    const text = this.text.slice(starts[line - 1], starts[line]);
    // A regular expression would search a minified line from its start, once for each message.
    return text.slice(0, text.endsWith("\r\n") ? -2 : text.endsWith("\n") || text.endsWith("\r") ? -1 : undefined);
  }

  #starts(): number[] {
    if (this.#lineStarts === null) {
      const end = /\r\n?|\n/g;
      this.#lineStarts = [0];
      while (end.test(this.text)) this.#lineStarts.push(end.lastIndex);
    }
    return this.#lineStarts;
  }
}
