import { Annotation } from "../annotation/Annotation.ts";
import { Class } from "../Class.ts";
import { AnnotatedElement } from "./AnnotatedElement.ts";
import { Executable } from "./Executable.ts";
import { Type } from "./Type.ts";

/**
 * A parameter of a method or a constructor. It has no name, as with javac's defaults.
 * @final
 */
export class Parameter {
  /** @internal */
  constructor(
    private readonly executable: Executable,
    private readonly index: int,
  ) {}

  getDeclaringExecutable(): Executable {
    return this.executable;
  }

  /** Those of a record's canonical constructor have theirs. */
  isNamePresent(): boolean {
    return this.executable._record.has("names");
  }

  getName(): string {
    return this.isNamePresent() ? this.executable._record.list("names").at(this.index).asText() : `arg${this.index}`;
  }

  getType(): Class<unknown> {
    return this.executable.getParameterTypes()[this.index];
  }

  getParameterizedType(): Type {
    const types = this.executable.getGenericParameterTypes();
    return types.length === this.executable.getParameterCount() ? types[this.index] : this.getType();
  }

  isVarArgs(): boolean {
    return this.executable.isVarArgs() && this.index === this.executable.getParameterCount() - 1;
  }

  getDeclaredAnnotations(): Annotation[] {
    return this.executable.getParameterAnnotations()[this.index];
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Parameter &&
      (other as Parameter).index === this.index &&
      (other as Parameter).executable.equals(this.executable)
    );
  }

  hashCode(): int {
    return this.executable.hashCode() ^ this.index;
  }

  toString(): string {
    const type = this.getParameterizedType().getTypeName();
    return `${this.isVarArgs() ? `${type.substring(0, type.length() - 2)}...` : type} ${this.getName()}`;
  }
}
export interface Parameter extends AnnotatedElement {}
