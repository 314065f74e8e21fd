import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { MessageFormat } from "../../text/MessageFormat.ts";
import { Handler } from "./Handler.ts";
import { LogRecord } from "./LogRecord.ts";

/** Turns records into text. */
export abstract class Formatter {
  protected constructor() {}

  abstract format(record: LogRecord): string;

  getHead(handler: Handler | null): string {
    return "";
  }

  getTail(handler: Handler | null): string {
    return "";
  }

  /** Fills in the parameters as `MessageFormat` would. A message that it would refuse stays as it is. */
  formatMessage(record: LogRecord): string | null {
    const message = record.getMessage();
    const values = record.getParameters();
    if (message === null || values === null || values.length === 0 || !pure<boolean>`/\{\d/.test(${message})`)
      return message;
    try {
      return MessageFormat.format$pattern(message, ...values);
    } catch (e) {
      if (!(e instanceof IllegalArgumentException)) throw e;
      return message;
    }
  }
}
