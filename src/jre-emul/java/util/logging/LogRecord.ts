import { Serializable } from "../../io/Serializable.ts";
import { System } from "../../lang/System.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { Instant } from "../../time/Instant.ts";
import { Objects } from "../Objects.ts";
import { Level } from "./Level.ts";

let count: int = 0;

/** A message on its way to the handlers. */
export class LogRecord {
  private loggerName: string | null = null;
  private sourceClassName: string | null = null;
  private sourceMethodName: string | null = null;
  private parameters: unknown[] | null = null;
  private thrown: Throwable | null = null;
  private millis: long = System.currentTimeMillis();
  private nanosOfMilli: int = 0;
  private sequenceNumber: long = long(count++);

  constructor(
    private level: Level,
    private message: string | null,
  ) {
    Objects.requireNonNull(level);
  }

  getLevel(): Level {
    return this.level;
  }

  setLevel(level: Level): void {
    this.level = Objects.requireNonNull(level);
  }

  getMessage(): string | null {
    return this.message;
  }

  setMessage(message: string | null): void {
    this.message = message;
  }

  getLoggerName(): string | null {
    return this.loggerName;
  }

  setLoggerName(loggerName: string | null): void {
    this.loggerName = loggerName;
  }

  getSourceClassName(): string | null {
    return this.sourceClassName;
  }

  setSourceClassName(sourceClassName: string | null): void {
    this.sourceClassName = sourceClassName;
  }

  getSourceMethodName(): string | null {
    return this.sourceMethodName;
  }

  setSourceMethodName(sourceMethodName: string | null): void {
    this.sourceMethodName = sourceMethodName;
  }

  getParameters(): unknown[] | null {
    return this.parameters;
  }

  setParameters(parameters: unknown[] | null): void {
    this.parameters = parameters;
  }

  getThrown(): Throwable | null {
    return this.thrown;
  }

  setThrown(thrown: Throwable | null): void {
    this.thrown = thrown;
  }

  getMillis(): long {
    return this.millis;
  }

  setMillis(millis: long): void {
    this.millis = millis;
    this.nanosOfMilli = 0;
  }

  getSequenceNumber(): long {
    return this.sequenceNumber;
  }

  setSequenceNumber(sequenceNumber: long): void {
    this.sequenceNumber = sequenceNumber;
  }

  getInstant(): Instant {
    return Instant.ofEpochMilli(this.millis).plusNanos(long(this.nanosOfMilli));
  }

  setInstant(instant: Instant): void {
    this.millis = instant.toEpochMilli();
    this.nanosOfMilli = instant.getNano() % 1000000;
  }
}
export interface LogRecord extends Serializable {}
