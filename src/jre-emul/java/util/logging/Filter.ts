import { LogRecord } from "./LogRecord.ts";

/**
 * Decides which records are logged.
 * @interface
 */
export abstract class Filter {
  abstract isLoggable(record: LogRecord): boolean;
}
