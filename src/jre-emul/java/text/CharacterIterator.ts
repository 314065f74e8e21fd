import { Cloneable } from "../lang/Cloneable.ts";

/**
 * A position in a text, which moves in both directions.
 * @interface
 */
export abstract class CharacterIterator {
  static readonly DONE: char = char("\uffff");
  abstract first(): char;
  abstract last(): char;
  abstract current(): char;
  abstract next(): char;
  abstract previous(): char;
  abstract setIndex(index: int): char;
  abstract getBeginIndex(): int;
  abstract getEndIndex(): int;
  abstract getIndex(): int;
  abstract clone(): unknown;
}
export interface CharacterIterator extends Cloneable {}
