import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";
import { JsArray } from "../js/JsArray.ts";
import { copyElements } from "../lang/array-copy.ts";
import { Program } from "./Program.ts";
import { Step } from "./Step.ts";
import { Translation } from "./Translation.ts";

/** The kinds of frames. Each has a step and two numbers, and says what to do when a failure comes back to it. */
class Frame {
  /** Go on with the step, at a position. */
  static readonly RETRY: int = 0;
  /** Give a register its old value. */
  static readonly RESTORE: int = 1;
  /** Give back a character: the position, and the least one. */
  static readonly SHORTEN: int = 2;
  /** Take another character or turn: the position, and how many there are. */
  static readonly EXTEND: int = 3;
  /** Go on after an earlier turn: its end, and its start if it was optional. */
  static readonly DROP_TURN: int = 4;
  /** Note that a turn failed at a position. */
  static readonly REMEMBER: int = 5;
  /** Nothing. But if the match succeeds, the JVM makes this turn the group's text again: its start and its end. */
  static readonly PIN: int = 6;
}

/**
 * Matches by the JVM's rules, for the patterns where JavaScript's differ. Its stack is an array, so the length of a text
 * is no limit. A body that runs by itself leaves no frames, so what it captured stays when the rest fails.
 */
export class Backtracker {
  private readonly registers: int[];
  private frames: int[] = newArray<int>(96);
  private readonly steps: JsArray<Step> = JsArray.create();
  private depth: int = 0;
  private text: string = "";
  private previousEnd: int = 0;
  private failures: unknown = null;
  /** Where the latest step, or the latest return to a frame, has got to. */
  private at: int = 0;

  constructor(private readonly program: Program) {
    this.registers = newArray<int>(program.registerCount);
  }

  /** Gives what `RegExp.exec` would with the `d` flag. */
  exec(text: string, from: int, mode: int, previousEnd: int): unknown {
    this.text = text;
    this.previousEnd = previousEnd;
    this.failures = null;
    for (let i = 0; i < this.registers.length; i++) this.registers[i] = -1;
    let match: unknown = null;
    for (let start = from; start <= text.length(); start += this.isInPair(start + 1) ? 2 : 1) {
      const end = this.run(this.program.first, start, mode === Translation.WHOLE ? text.length() : -1);
      if (end >= 0) match = this.result(start, end);
      if (end >= 0 || mode !== Translation.SEARCH) break;
    }
    this.text = "";
    if (this.frames.length > 3000) this.frames = newArray<int>(96);
    this.steps.truncate(0);
    return match;
  }

  private result(start: int, end: int): unknown {
    const match = reads<unknown>`Object.assign([], { index: ${start}, indices: [] })`;
    this.registers[0] = start;
    this.registers[1] = end;
    for (let group = 0; group < this.program.groupCount; group++) {
      const from = this.registers[2 * group];
      const to = this.registers[2 * group + 1];
      writes`${match}.push(${from < 0 ? null : this.text._slice(from, to)}), ${match}.indices.push([${from}, ${to}])`;
    }
    return match;
  }

  /** The end of the first match from `start`, or -1. Unless `wantedEnd` is -1, no other end counts. */
  private run(first: Step, start: int, wantedEnd: int): int {
    const base = this.depth;
    let step: Step | null = first;
    this.at = start;
    while (step === null || step.kind !== Step.ACCEPT || (wantedEnd >= 0 && this.at !== wantedEnd)) {
      if (step !== null) step = this.take(step, this.at);
      else if (this.depth === base) return -1;
      else step = this.backtrack();
    }
    while (this.depth > base) {
      const frame = 3 * --this.depth;
      if (this.frames[frame] !== Frame.PIN) continue;
      this.registers[2 * this.steps.get(this.depth).group] = this.frames[frame + 1];
      this.registers[2 * this.steps.get(this.depth).group + 1] = this.frames[frame + 2];
    }
    return this.at;
  }

  /** Gives the step to take next, or null for a failure. */
  private take(step: Step, at: int): Step | null {
    switch (step.kind) {
      case Step.CHARACTERS:
        return this.characters(step, at);
      case Step.ANCHOR:
        return writes<boolean>`(${step.regExp}.lastIndex = ${at}, ${step.regExp}.test(${this.text}))`
          ? step.next
          : null;
      case Step.PREVIOUS_END:
        return at === this.previousEnd ? step.next : null;
      case Step.GRAPHEME:
        return this.goOn(step, at < this.text.length() ? at + graphemeEnd(this.text.substring(at), 0) : -1);
      case Step.GRAPHEME_BOUNDARY:
        return at === 0 || graphemeEnd(this.text, at - 1) === at ? step.next : null;
      case Step.REFERENCE:
        return this.goOn(step, this.afterReference(step, at));
      case Step.CHOICE:
        this.push(Frame.RETRY, step.next!, at, 0);
        return step.body;
      case Step.OPEN:
        this.assign(step, step.register, at);
        return step.next;
      case Step.CLOSE:
        this.capture(step, this.registers[step.register], at);
        return step.next;
      case Step.LOOKAHEAD:
      case Step.LOOKBEHIND:
        return this.goOn(step, this.sees(step, at) === (step.mode === char("=")) ? at : -1);
      case Step.REPEAT:
        return this.repeat(step, at);
      case Step.ENTER_LOOP:
        this.assign(step, step.register, 0);
        this.assign(step, step.register + 1, -1);
        return step.next;
      case Step.LOOP:
        return this.loop(step, at);
      case Step.TURN:
        this.assign(step, step.register, this.registers[step.register] + 1);
        this.assign(step, step.register + 1, at);
        return step.next;
      default:
        return null;
    }
  }

  private backtrack(): Step | null {
    const step = this.steps.get(--this.depth);
    const first = this.frames[3 * this.depth + 1];
    const second = this.frames[3 * this.depth + 2];
    switch (this.frames[3 * this.depth]) {
      case Frame.RETRY:
        this.at = first;
        return step;
      case Frame.RESTORE:
        this.registers[first] = second;
        return null;
      case Frame.SHORTEN:
        this.at = first - (first - 1 > second && this.isInPair(first - 1) ? 2 : 1);
        if (this.at > second) this.push(Frame.SHORTEN, step, this.at, second);
        return step.next;
      case Frame.EXTEND:
        return this.extend(step, first, second);
      case Frame.DROP_TURN:
        return this.afterTurn(step, second, first);
      case Frame.REMEMBER:
        if (this.failures === null) this.failures = reads<unknown>`new Set()`;
        writes`${this.failures}.add(${this.failureKey(step, first)})`;
        return null;
      default:
        return null;
    }
  }

  private goOn(step: Step, end: int): Step | null {
    this.at = end;
    return end < 0 ? null : step.next;
  }

  private characters(step: Step, start: int): Step | null {
    let at = start;
    for (let count = 0; count < step.min && at >= 0; count++) at = step.set!.after(this.text, at);
    if (at < 0 || step.min === step.max) return this.goOn(step, at);
    if (step.mode === char("?")) return this.offerMore(step, at, step.min);
    const least = at;
    for (let count = step.min; count < step.max; count++) {
      const end = step.set!.after(this.text, at);
      if (end < 0) break;
      at = end;
    }
    if (at > least && step.mode !== char("+")) this.push(Frame.SHORTEN, step, at, least);
    return this.goOn(step, at);
  }

  private repeat(step: Step, start: int): Step | null {
    let at = start;
    for (let count = 0; count < step.min; count++) {
      const end = this.run(step.body!, at, -1);
      if (end < 0) return null;
      this.capture(step, at, end);
      at = end;
    }
    if (step.mode === char("?")) return this.offerMore(step, at, step.min);
    let turnStart = -1;
    for (let count = step.min; count < step.max; count++) {
      const end = this.run(step.body!, at, -1);
      if (end <= at) break;
      if (step.mode !== char("+")) this.push(Frame.DROP_TURN, step, at, turnStart);
      this.capture(step, at, end);
      turnStart = at;
      at = end;
    }
    return this.afterTurn(step, turnStart, at);
  }

  private afterTurn(step: Step, start: int, end: int): Step | null {
    if (step.group > 0 && start >= 0) this.push(Frame.PIN, step, start, end);
    return this.goOn(step, end);
  }

  private offerMore(step: Step, at: int, count: int): Step | null {
    if (count < step.max) this.push(Frame.EXTEND, step, at, count);
    return this.goOn(step, at);
  }

  private extend(step: Step, at: int, count: int): Step | null {
    const end = step.set !== null ? step.set.after(this.text, at) : this.run(step.body!, at, -1);
    if (end <= at) return null;
    this.capture(step, at, end);
    return this.offerMore(step, end, count + 1);
  }

  /** A turn that matched nothing counts, and is the last. */
  private loop(step: Step, at: int): Step | null {
    const count = this.registers[step.register];
    if (at === this.registers[step.register + 1] || count >= step.max) return step.next;
    if (count < step.min) return step.body;
    if (step.mode === char("?")) {
      this.push(Frame.RETRY, step.body!, at, 0);
      return step.next;
    }
    // The JVM always tries a first turn, which shows in what a lookaround leaves in its groups.
    const remembers = step.remembersFailures && count > 0;
    if (remembers && this.failures !== null && reads<boolean>`${this.failures}.has(${this.failureKey(step, at)})`)
      return step.next;
    this.push(Frame.RETRY, step.next!, at, 0);
    if (remembers) this.push(Frame.REMEMBER, step, at, 0);
    return step.body;
  }

  private failureKey(step: Step, at: int): double {
    return double(at) * this.registers.length + step.register;
  }

  /** A lookbehind tries its shortest span first. */
  private sees(step: Step, at: int): boolean {
    if (step.kind === Step.LOOKAHEAD) return this.run(step.body!, at, -1) >= 0;
    for (let start = at; start >= 0 && start >= at - 2.0 * step.max; start--)
      if (!this.isInPair(start) && this.run(step.body!, start, at) >= 0) return true;
    return false;
  }

  private afterReference(step: Step, at: int): int {
    if (step.group >= this.program.groupCount || this.registers[2 * step.group] < 0) return -1;
    const wanted = this.text._slice(this.registers[2 * step.group], this.registers[2 * step.group + 1]);
    const found = this.text._slice(at, at + wanted.length());
    const isSame =
      step.mode === char("u")
        ? found.equalsIgnoreCase(wanted)
        : found === wanted || (step.mode === char("i") && lowerAscii(found) === lowerAscii(wanted));
    return isSame ? at + wanted.length() : -1;
  }

  private isInPair(at: int): boolean {
    return pure<boolean>`${this.text}.codePointAt(${at} - 1) > 0xffff`;
  }

  private capture(step: Step, start: int, end: int): void {
    if (step.group === 0) return;
    this.assign(step, 2 * step.group, start);
    this.assign(step, 2 * step.group + 1, end);
  }

  private assign(step: Step, register: int, value: int): void {
    this.push(Frame.RESTORE, step, register, this.registers[register]);
    this.registers[register] = value;
  }

  private push(kind: int, step: Step, first: int, second: int): void {
    const frame = 3 * this.depth;
    if (frame === this.frames.length) {
      const grown = newArray<int>(2 * frame);
      copyElements(this.frames, 0, grown, 0, frame);
      this.frames = grown;
    }
    this.frames[frame] = kind;
    this.frames[frame + 1] = first;
    this.frames[frame + 2] = second;
    this.steps.set(this.depth++, step);
  }
}

function lowerAscii(text: string): string {
  return pure<string>`${text}.replace(/[A-Z]/g, (letter) => letter.toLowerCase())`;
}

const segmenter: unknown = writes<unknown>`Intl.Segmenter ? new Intl.Segmenter() : null`;

/** The end of the grapheme cluster that has the char at `index`. */
function graphemeEnd(text: string, index: int): int {
  if (segmenter === null) throw new UnsupportedOperationException("This engine cannot find grapheme clusters");
  return pure<int>`(({ index, segment }) => index + segment.length)(${segmenter}.segment(${text}).containing(${index}))`;
}
