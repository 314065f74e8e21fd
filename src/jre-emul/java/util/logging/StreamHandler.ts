import { IOException } from "../../io/IOException.ts";
import { OutputStream } from "../../io/OutputStream.ts";
import { OutputStreamWriter } from "../../io/OutputStreamWriter.ts";
import { Writer } from "../../io/Writer.ts";
import { System } from "../../lang/System.ts";
import { Objects } from "../Objects.ts";
import { Formatter } from "./Formatter.ts";
import { Handler } from "./Handler.ts";
import { Level } from "./Level.ts";
import { LogRecord } from "./LogRecord.ts";
import { SimpleFormatter } from "./SimpleFormatter.ts";

/** Writes records to a stream, between the formatter's head and tail. */
export class StreamHandler extends Handler {
  private writer: Writer | null = null;
  private hasHead: boolean = false;

  constructor() {
    super();
    this.setLevel(Level.INFO);
    this.setFormatter(new SimpleFormatter());
  }

  new$to(out: OutputStream, formatter: Formatter): void {
    this.setLevel(Level.INFO);
    this.setFormatter(formatter);
    this.setOutputStream(out);
  }

  protected setOutputStream(out: OutputStream): void {
    Objects.requireNonNull(out);
    this.finish();
    this.writer = new OutputStreamWriter(out);
  }

  isLoggable(record: LogRecord | null): boolean {
    return this.writer !== null && super.isLoggable(record);
  }

  publish(record: LogRecord): void {
    if (this.isLoggable(record)) this.write(this.getFormatter()!.format(record));
  }

  flush(): void {
    try {
      if (this.writer !== null) this.writer.flush();
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      report(e);
    }
  }

  close(): void {
    this.finish();
  }

  private write(text: string): void {
    try {
      if (!this.hasHead) this.writer!.write$text(this.getFormatter()!.getHead(this));
      this.hasHead = true;
      this.writer!.write$text(text);
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      report(e);
    }
  }

  private finish(): void {
    if (this.writer === null) return;
    this.write(this.getFormatter()!.getTail(this));
    try {
      this.writer.close();
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      report(e);
    }
    this.writer = null;
    this.hasHead = false;
  }
}

/** A log that cannot be written does not stop the program. */
function report(failure: IOException): void {
  System.err.println(`java.util.logging.ErrorManager: ${failure}`);
}
