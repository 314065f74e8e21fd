import { JsArray } from "../../gwtc/js/JsArray.ts";
import { describeThrowable, framesOf } from "../../gwtc/lang/stack-trace.ts";
import { Type } from "../../gwtc/runtime/Type.ts";
import type { PrintStream } from "../io/PrintStream.ts";
import type { PrintWriter } from "../io/PrintWriter.ts";
import type { Serializable } from "../io/Serializable.ts";
import { Objects } from "../util/Objects.ts";
import type { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { IllegalStateException } from "./IllegalStateException.ts";
import type { StackTraceElement } from "./StackTraceElement.ts";
import { System } from "./System.ts";

/** Anything that can be thrown. */
export class Throwable {
  private message: string | null = null;
  private cause: Throwable | null = null;
  private hasCause: boolean = false;
  _suppressed: JsArray<Throwable> | null = null;
  private dropsSuppressed: boolean = false;
  private hasFixedTrace: boolean = false;
  /** A JavaScript `Error`. In a program that reads no stack trace the field goes, and with it the cost of capturing. */
  _origin: unknown = null;
  private trace: StackTraceElement[] | null = null;

  constructor(message: string | null = null) {
    this.fillInStackTrace();
    this.message = message;
  }

  new$caused(message: string | null, cause: Throwable | null): void {
    thisConstructor(message);
    this.cause = cause;
    this.hasCause = true;
  }

  new$wrapping(cause: Throwable | null): void {
    thisConstructor(cause === null ? null : cause.toString(), cause);
  }

  protected new$configured(
    message: string,
    cause: Throwable,
    enableSuppression: boolean,
    writableStackTrace: boolean,
  ): void {
    if (writableStackTrace) this.fillInStackTrace();
    this.message = message;
    this.cause = cause;
    this.hasCause = true;
    this.dropsSuppressed = !enableSuppression;
    this.hasFixedTrace = !writableStackTrace;
  }

  /**
   * What JavaScript is to get for it, which is the exception itself.
   * @gwtUser
   */
  getBackingJsObject(): unknown {
    return this;
  }

  /**
   * What Java catches when JavaScript throws the value.
   * @gwtUser
   */
  static of(value: unknown): Throwable {
    try {
      Objects.requireNonNull(writes<unknown>`((value) => { throw value; })(${value})`);
    } catch (e) {
      return e as Throwable;
    }
    throw new IllegalStateException();
  }

  getMessage(): string | null {
    return this.message;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return this.cause;
  }

  initCause(cause: Throwable | null): Throwable {
    if (intrinsic<boolean>("gwtSemantics") ? this.cause !== null : this.hasCause)
      throw construct<IllegalStateException>().new$caused(
        `Can't overwrite cause with ${cause === null ? "a null" : cause.toString()}`,
        this,
      );
    if (cause === this) throw construct<IllegalArgumentException>().new$caused("Self-causation not permitted", this);
    return this._causedBy(cause);
  }

  _causedBy(cause: Throwable | null): Throwable {
    this.cause = cause;
    this.hasCause = true;
    return this;
  }

  /** @final */
  addSuppressed(exception: Throwable): void {
    if (exception === this)
      throw construct<IllegalArgumentException>().new$caused("Self-suppression not permitted", exception);
    Objects.requireNonNull$message(exception, "Cannot suppress a null exception.");
    if (this.dropsSuppressed) return;
    if (this._suppressed === null) this._suppressed = JsArray.create();
    this._suppressed.push(exception);
  }

  /** @final */
  getSuppressed(): Throwable[] {
    const none = newArray<Throwable>(0);
    return this._suppressed === null ? none : this._suppressed.toArray(none);
  }

  fillInStackTrace(): Throwable {
    if (!this.hasFixedTrace) {
      this._origin = reads<unknown>`new Error()`;
      this.trace = null;
    }
    return this;
  }

  getStackTrace(): StackTraceElement[] {
    if (this.trace === null) this.trace = framesOf(this._origin);
    return this.trace.clone();
  }

  setStackTrace(trace: StackTraceElement[]): void {
    for (let i = 0; i < trace.length; i++) Objects.requireNonNull$message(trace[i], `stackTrace[${i}]`);
    if (!this.hasFixedTrace) this.trace = trace.clone();
  }

  printStackTrace(out: PrintStream = System.err): void {
    out.print(describeThrowable(this));
  }

  printStackTrace$writer(out: PrintWriter): void {
    out.print(describeThrowable(this));
    out._flushIfAutomatic();
  }

  toString(): string {
    const message = this.getLocalizedMessage();
    const name = Type.of(this).name();
    return message === null ? name : `${name}: ${message}`;
  }
}
export interface Throwable extends Serializable {}
