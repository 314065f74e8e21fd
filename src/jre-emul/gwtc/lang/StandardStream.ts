import { PrintStream } from "../../java/io/PrintStream.ts";
import { checkSpan } from "./bounds.ts";
import { replaceLoneSurrogates, unsignedView } from "./text.ts";

/** `System.out` or `System.err`: the process's own stream under Node, and the console, line by line, in a page. */
export class StandardStream extends PrintStream {
  /** The start of a line, or of a surrogate pair, that has not gone out yet. */
  private pending: string = "";
  private decoder: unknown = null;
  private isShut: boolean = false;
  private readonly stream: unknown;

  constructor(private readonly isError: boolean) {
    super();
    const stream = reads<unknown>`globalThis.process?.[${isError} ? "stderr" : "stdout"] ?? null`;
    // Node queues what a pipe cannot take at once, and would lose it on exit. Java ignores a closed pipe.
    if (stream !== null) writes`${stream}.on("error", Object)._handle?.setBlocking?.(true)`;
    this.stream = stream;
  }

  _writeLine(text: string): void {
    this._writeText(`${text}\n`);
  }

  _writeText(text: string): void {
    if (this.refuses()) return;
    const all = `${this.pending}${text}`;
    let end: int;
    if (this.stream !== null) {
      end = pure<int>`${all}.length - (${all}.charCodeAt(${all}.length - 1) >> 10 === 54)`;
      writes`${this.stream}.write(${replaceLoneSurrogates(all._slice(0, end))})`;
    } else {
      end = pure<int>`${all}.lastIndexOf("\n") + 1`;
      if (end > 0) writes`console[${this.isError} ? "error" : "log"](${all._slice(0, end - 1)})`;
    }
    this.pending = pure<string>`${all}.slice(${end})`;
  }

  write(value: int): void {
    this.write$range([byte(value)] as byte[], 0, 1);
  }

  write$range(bytes: byte[], offset: int, count: int): void {
    checkSpan(offset, count, bytes.length);
    if (this.refuses()) return;
    const view = unsignedView(bytes, offset, count);
    if (this.stream !== null) {
      writes`${this.stream}.write(${view}.slice())`;
      return;
    }
    if (this.decoder === null) this.decoder = reads<unknown>`new TextDecoder()`;
    this._writeText(writes<string>`${this.decoder}.decode(${view}, { stream: true })`);
  }

  flush(): void {
    if (this.stream === null && !this.pending.isEmpty()) this._writeText("\n");
  }

  close(): void {
    this.flush();
    this.isShut = true;
  }

  private refuses(): boolean {
    if (this.isShut) this.setError();
    return this.isShut;
  }
}
