import { LocalClockReading } from "../../../gwtc/format/LocalClockReading.ts";
import { PrintWriter } from "../../io/PrintWriter.ts";
import { StringWriter } from "../../io/StringWriter.ts";
import { Locale } from "../Locale.ts";
import { Formatter } from "./Formatter.ts";
import { LogRecord } from "./LogRecord.ts";

/** Two lines for a record: the time and the source, then the level and the message. */
export class SimpleFormatter extends Formatter {
  constructor() {
    super();
  }

  format(record: LogRecord): string {
    const time = new LocalClockReading(record.getMillis());
    let text = "";
    for (const letter of "b d, Y l:M:S ".toCharArray())
      text += letter >= char("A") ? time.convert(letter, Locale.getDefault()) : `${letter}`;
    const method = record.getSourceMethodName() === null ? "" : ` ${record.getSourceMethodName()}`;
    const source =
      record.getSourceClassName() === null ? record.getLoggerName() : `${record.getSourceClassName()}${method}`;
    const trace = new StringWriter();
    if (record.getThrown() !== null) record.getThrown()!.printStackTrace$writer(new PrintWriter(trace).append("\n"));
    return `${text}${time.convert(char("p"), Locale.getDefault()).toUpperCase()} ${source}\n${record.getLevel()}: ${this.formatMessage(record)}${trace}\n`;
  }
}
