import { PrintStream } from "../../io/PrintStream.ts";
import { System } from "../../lang/System.ts";
import { Handler } from "./Handler.ts";
import { Level } from "./Level.ts";
import { LogRecord } from "./LogRecord.ts";
import { SimpleFormatter } from "./SimpleFormatter.ts";

/** Writes records to `System.err`. */
export class ConsoleHandler extends Handler {
  private readonly out: PrintStream = System.err;

  constructor() {
    super();
    this.setLevel(Level.INFO);
    this.setFormatter(new SimpleFormatter());
  }

  publish(record: LogRecord): void {
    if (this.isLoggable(record)) this.out.print(this.getFormatter()!.format(record));
  }

  flush(): void {
    this.out.flush();
  }

  close(): void {
    this.flush();
  }
}
