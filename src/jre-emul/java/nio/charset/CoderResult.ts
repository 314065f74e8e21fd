import { JsMap } from "../../../gwtc/js/JsMap.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { BufferOverflowException } from "../BufferOverflowException.ts";
import { BufferUnderflowException } from "../BufferUnderflowException.ts";
import { MalformedInputException } from "./MalformedInputException.ts";
import { UnmappableCharacterException } from "./UnmappableCharacterException.ts";

const errors: JsMap<string, CoderResult> = JsMap.create();

/** Why a coder stopped. */
export class CoderResult {
  static readonly UNDERFLOW: CoderResult = new CoderResult("UNDERFLOW", 0);
  static readonly OVERFLOW: CoderResult = new CoderResult("OVERFLOW", 0);

  private constructor(
    private readonly kind: string,
    private readonly count: int,
  ) {}

  static malformedForLength(length: int): CoderResult {
    return CoderResult.error("MALFORMED", length);
  }

  static unmappableForLength(length: int): CoderResult {
    return CoderResult.error("UNMAPPABLE", length);
  }

  private static error(kind: string, length: int): CoderResult {
    if (length <= 0) throw new IllegalArgumentException("Non-positive length");
    if (!errors.has(kind + length)) errors.set(kind + length, new CoderResult(kind, length));
    return errors.get(kind + length)!;
  }

  isUnderflow(): boolean {
    return this.kind === "UNDERFLOW";
  }

  isOverflow(): boolean {
    return this.kind === "OVERFLOW";
  }

  isError(): boolean {
    return this.count > 0;
  }

  isMalformed(): boolean {
    return this.kind === "MALFORMED";
  }

  isUnmappable(): boolean {
    return this.kind === "UNMAPPABLE";
  }

  length(): int {
    if (!this.isError()) throw new UnsupportedOperationException();
    return this.count;
  }

  /** @throws CharacterCodingException */
  throwException(): void {
    if (this.isUnderflow()) throw new BufferUnderflowException();
    if (this.isOverflow()) throw new BufferOverflowException();
    if (this.isMalformed()) throw new MalformedInputException(this.count);
    throw new UnmappableCharacterException(this.count);
  }

  toString(): string {
    return this.isError() ? `${this.kind}[${this.count}]` : this.kind;
  }
}
