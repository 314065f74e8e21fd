import { System } from "../../lang/System.ts";
import { LogRecord } from "./LogRecord.ts";
import { StreamHandler } from "./StreamHandler.ts";

/** Writes records to `System.err`. */
export class ConsoleHandler extends StreamHandler {
  constructor() {
    super();
    this.setOutputStream(System.err);
  }

  publish(record: LogRecord): void {
    super.publish(record);
    this.flush();
  }

  close(): void {
    this.flush();
  }
}
