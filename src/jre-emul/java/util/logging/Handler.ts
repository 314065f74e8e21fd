import { Objects } from "../Objects.ts";
import { Filter } from "./Filter.ts";
import { Formatter } from "./Formatter.ts";
import { Level } from "./Level.ts";
import { LogRecord } from "./LogRecord.ts";

/** Takes records somewhere. */
export abstract class Handler {
  private level: Level = Level.ALL;
  private filter: Filter | null = null;
  private formatter: Formatter | null = null;

  protected constructor() {}

  abstract publish(record: LogRecord): void;
  abstract flush(): void;
  abstract close(): void;

  getLevel(): Level {
    return this.level;
  }

  setLevel(level: Level): void {
    this.level = Objects.requireNonNull(level);
  }

  getFilter(): Filter | null {
    return this.filter;
  }

  setFilter(filter: Filter | null): void {
    this.filter = filter;
  }

  getFormatter(): Formatter | null {
    return this.formatter;
  }

  setFormatter(formatter: Formatter): void {
    this.formatter = Objects.requireNonNull(formatter);
  }

  isLoggable(record: LogRecord | null): boolean {
    return (
      record !== null &&
      passes(record.getLevel(), this.getLevel()) &&
      (this.filter === null || this.filter.isLoggable(record))
    );
  }
}

export function passes(level: Level, threshold: Level): boolean {
  return level.intValue() >= threshold.intValue() && !threshold.equals(Level.OFF);
}
