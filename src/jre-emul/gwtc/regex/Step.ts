import { CharacterSet } from "./CharacterSet.ts";

/** One instruction for the `Backtracker`. Which fields count depends on its kind. */
export class Step {
  /** Ends a program, or a body that is run by itself. */
  static readonly ACCEPT: int = 0;
  /** From `min` to `max` members of `set`. */
  static readonly CHARACTERS: int = 1;
  /** The sticky `regExp` matches here. */
  static readonly ANCHOR: int = 2;
  static readonly PREVIOUS_END: int = 3;
  static readonly GRAPHEME: int = 4;
  static readonly GRAPHEME_BOUNDARY: int = 5;
  /** The text of `group`. `mode` is `=`, or `i` or `u` to ignore case in ASCII or in Unicode. */
  static readonly REFERENCE: int = 6;
  /** Goes on with `body`, and with `next` if that fails. */
  static readonly CHOICE: int = 7;
  /** These two note a position in `register`, and make `group` of the text since then. */
  static readonly OPEN: int = 8;
  static readonly CLOSE: int = 9;
  /** These two run `body` by itself. `mode` is `=` or `!`. A lookbehind spans up to `max` code points. */
  static readonly LOOKAHEAD: int = 10;
  static readonly LOOKBEHIND: int = 11;
  /** Runs `body` by itself from `min` to `max` times, so it never backtracks into a turn. Each turn is `group`, if not 0. */
  static readonly REPEAT: int = 12;
  /**
   * A loop whose turns can be taken back in part. `register` counts them, and the register after it has the start of the
   * latest. `ENTER_LOOP` resets both, `LOOP` decides between its `body` and its `next`, and `TURN` begins that body.
   */
  static readonly ENTER_LOOP: int = 13;
  static readonly LOOP: int = 14;
  static readonly TURN: int = 15;

  next: Step | null = null;
  body: Step | null = null;
  set: CharacterSet | null = null;
  regExp: unknown = null;
  min: int = 1;
  max: int = 1;
  /** For a quantifier, `?` if it is reluctant and `+` if it is possessive. */
  mode: char = char(" ");
  group: int = 0;
  register: int = 0;
  /** Whether a turn that failed at a position would fail there again, whatever came before. */
  remembersFailures: boolean = false;

  constructor(public kind: int) {}
}
