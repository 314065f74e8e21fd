import { Serializable } from "../io/Serializable.ts";
import { Objects } from "../util/Objects.ts";

/**
 * One frame of a stack trace.
 * @final
 */
export class StackTraceElement {
  constructor(
    private readonly className: string,
    private readonly methodName: string,
    private readonly fileName: string | null,
    private readonly lineNumber: int,
  ) {
    Objects.requireNonNull$message(className, "Declaring class is null");
    Objects.requireNonNull$message(methodName, "Method name is null");
  }

  getClassName(): string {
    return this.className;
  }

  getMethodName(): string {
    return this.methodName;
  }

  getFileName(): string | null {
    return this.fileName;
  }

  getLineNumber(): int {
    return this.lineNumber;
  }

  isNativeMethod(): boolean {
    return this.lineNumber === -2;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof StackTraceElement)) return false;
    const frame = other as StackTraceElement;
    return (
      frame.className === this.className &&
      frame.methodName === this.methodName &&
      frame.fileName === this.fileName &&
      frame.lineNumber === this.lineNumber
    );
  }

  hashCode(): int {
    return Objects.hash(this.className, this.methodName, this.fileName) + this.lineNumber;
  }

  toString(): string {
    return `${this.className}.${this.methodName}(${this.place()})`;
  }

  private place(): string {
    if (this.isNativeMethod()) return "Native Method";
    if (this.fileName === null) return "Unknown Source";
    return this.lineNumber < 0 ? this.fileName : `${this.fileName}:${this.lineNumber}`;
  }
}
export interface StackTraceElement extends Serializable {}
