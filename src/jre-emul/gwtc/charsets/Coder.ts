import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../java/lang/IllegalStateException.ts";
import { RuntimeException } from "../../java/lang/RuntimeException.ts";
import { Buffer } from "../../java/nio/Buffer.ts";
import { Charset } from "../../java/nio/charset/Charset.ts";
import { CoderMalfunctionError } from "../../java/nio/charset/CoderMalfunctionError.ts";
import { CoderResult } from "../../java/nio/charset/CoderResult.ts";
import { CodingErrorAction } from "../../java/nio/charset/CodingErrorAction.ts";

const FRESH: string = "RESET";
const CODING: string = "CODING";
const ENDED: string = "CODING_END";
const FLUSHED: string = "FLUSHED";

/** What encoders and decoders share: the order of their calls, and the treatment of bad input. */
export abstract class Coder<I extends Buffer, O extends Buffer> {
  private state: string = FRESH;
  _onMalformed: CodingErrorAction = CodingErrorAction.REPORT;
  _onUnmappable: CodingErrorAction = CodingErrorAction.REPORT;

  constructor(
    private readonly owner: Charset,
    readonly _average: float,
    readonly _most: float,
    ratio: string,
  ) {
    if (!(_average > 0)) throw new IllegalArgumentException(`Non-positive average${ratio}`);
    if (!(_most > 0)) throw new IllegalArgumentException(`Non-positive max${ratio}`);
    if (_average > _most) throw new IllegalArgumentException(`average${ratio} exceeds max${ratio}`);
  }

  abstract _loop(source: I, target: O): CoderResult;
  abstract _flushInto(target: O): CoderResult;
  /** Writes the replacement, if there is room. */
  abstract _replace(target: O): boolean;
  /** A buffer of that size, which starts with what was written to the other. */
  abstract _enlarged(written: O | null, size: int): O;

  /** @final */
  charset(): Charset {
    return this.owner;
  }

  malformedInputAction(): CodingErrorAction {
    return this._onMalformed;
  }

  unmappableCharacterAction(): CodingErrorAction {
    return this._onUnmappable;
  }

  /** A hook for subclasses. */
  protected implOnMalformedInput(action: CodingErrorAction): void {}

  /** A hook for subclasses. */
  protected implOnUnmappableCharacter(action: CodingErrorAction): void {}

  /** A hook for subclasses. */
  protected implReset(): void {}

  _setAction(isForMalformed: boolean, action: CodingErrorAction | null): void {
    if (action === null) throw new IllegalArgumentException("Null action");
    if (isForMalformed) {
      this._onMalformed = action;
      this.implOnMalformedInput(action);
    } else {
      this._onUnmappable = action;
      this.implOnUnmappableCharacter(action);
    }
  }

  _reset(): void {
    this.implReset();
    this.state = FRESH;
  }

  /** Fails in the middle of a conversion. */
  _checkIdle(): void {
    if (this.state !== FRESH && this.state !== FLUSHED) throw this.misuse(CODING);
  }

  _convert(source: I, target: O, isLast: boolean): CoderResult {
    const next = isLast ? ENDED : CODING;
    if (this.state === FLUSHED || (this.state === ENDED && !isLast)) throw this.misuse(next);
    this.state = next;
    for (;;) {
      let result = this.guardedLoop(source, target);
      if (result.isUnderflow() && isLast && source.hasRemaining())
        result = CoderResult.malformedForLength(source.remaining());
      if (!result.isError()) return result;
      const action = result.isMalformed() ? this._onMalformed : this._onUnmappable;
      if (action === CodingErrorAction.REPORT) return result;
      if (action === CodingErrorAction.REPLACE && !this._replace(target)) return CoderResult.OVERFLOW;
      source.position$set(source.position() + result.length());
    }
  }

  _flush(target: O): CoderResult {
    if (this.state === FLUSHED) return CoderResult.UNDERFLOW;
    if (this.state !== ENDED) throw this.misuse(FLUSHED);
    const result = this._flushInto(target);
    if (result.isUnderflow()) this.state = FLUSHED;
    return result;
  }

  /** @throws CharacterCodingException */
  _convertAll(source: I): O {
    if (!source.hasRemaining()) return this._enlarged(null, 0);
    this._reset();
    return this._convertPart(source, true);
  }

  /**
   * Converts as much as makes whole characters, into a new buffer that is ready to be read.
   * @throws CharacterCodingException
   */
  _convertPart(source: I, isLast: boolean): O {
    let target = this._enlarged(null, int(source.remaining() * this._average));
    for (;;) {
      let result =
        this.state === ENDED && !source.hasRemaining() ? CoderResult.UNDERFLOW : this._convert(source, target, isLast);
      if (result.isUnderflow() && isLast) result = this._flush(target);
      if (result.isUnderflow()) break;
      if (result.isError()) result.throwException();
      target = this._enlarged(target, 2 * target.capacity() + 1);
    }
    target.flip();
    return target;
  }

  private guardedLoop(source: I, target: O): CoderResult {
    try {
      return this._loop(source, target);
    } catch (e) {
      if (!(e instanceof RuntimeException)) throw e;
      throw construct<CoderMalfunctionError>().new$of(e);
    }
  }

  private misuse(next: string): IllegalStateException {
    return new IllegalStateException(`Current state = ${this.state}, new state = ${next}`);
  }
}
