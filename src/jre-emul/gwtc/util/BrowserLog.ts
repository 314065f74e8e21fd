import { System } from "../../java/lang/System.ts";
import { Handler } from "../../java/util/logging/Handler.ts";
import { Level } from "../../java/util/logging/Level.ts";
import { LogRecord } from "../../java/util/logging/LogRecord.ts";
import { describeThrowable } from "../lang/stack-trace.ts";

/** Logging as the properties of gwt-user's modules set it up. */
export class BrowserLog extends Handler {
  constructor() {
    super();
  }

  static isWanted(): boolean {
    return System.getProperty("jre.logging.simpleConsoleHandler") !== "DISABLED";
  }

  /** Records below this level are not compiled in GWT. */
  static lets(level: Level): boolean {
    const least = System.getProperty("jre.logging.logLevel");
    if (least === "OFF") return false;
    return (
      level.intValue() >= (least === "SEVERE" ? 1000 : least === "WARNING" ? 900 : least === "INFO" ? 800 : -0x80000000)
    );
  }

  publish(record: LogRecord): void {
    if (!this.isLoggable(record)) return;
    const level = record.getLevel().intValue();
    const method = level >= 1000 ? "error" : level >= 900 ? "warn" : level >= 800 ? "info" : "log";
    writes`console[${method}](${record.getMessage()})`;
    const thrown = record.getThrown();
    if (thrown !== null) writes`console[${method}](${describeThrowable(thrown)})`;
  }

  flush(): void {}

  close(): void {}
}
