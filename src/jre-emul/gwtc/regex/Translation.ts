import { InternalError } from "../../java/lang/InternalError.ts";
import { JsArray } from "../js/JsArray.ts";
import { Backtracker } from "./Backtracker.ts";

/**
 * A Java pattern in a plain form, with no flags, names or comments. A set of characters stands in `«»` and an anchor in
 * `‹›`, both as JavaScript writes them. Without those marks, it is the source of a `RegExp` with the `u` flag, unless it
 * needs the backtracker.
 */
export class Translation {
  static readonly SEARCH: int = 0;
  static readonly PREFIX: int = 1;
  static readonly WHOLE: int = 2;
  /** Stands for `\G` in the source, which has every other character outside ASCII escaped. */
  static readonly PREVIOUS_END: string = "§";
  source: string = "";
  flags: int = 0;
  /** Whether JavaScript lacks something in it, or has other rules for it. */
  needsBacktracker: boolean = false;
  backtracker: Backtracker | null = null;
  /** The name of each group, or null. */
  readonly names: JsArray<string | null> = JsArray.create();
  private readonly compiled: JsArray<Object | null> = JsArray.ofNulls(3);

  groupNamed(name: string): int {
    return reads<int>`${this.names}.indexOf(${name})`;
  }

  regExp(mode: int, text: string, offset: int, previousEnd: int): unknown {
    if (this.compiled.get(mode) !== null) return this.compiled.get(mode);
    if (this.needsBacktracker) throw new InternalError(`No backtracker for ${this.source}`);
    let source = pure<string>`${this.source}.replace(/[«»‹›]/g, "")`;
    if (mode === Translation.WHOLE) source = `(?:${source})$`;
    const dependsOnPlace = source.contains(Translation.PREVIOUS_END);
    if (dependsOnPlace)
      source = source.replace(
        Translation.PREVIOUS_END,
        `(?<=^[^]{${pure<int>`[...${text._slice(offset, previousEnd)}].length`}})`,
      );
    const regExp = writes<Object>`RegExp(${source}, ${mode === Translation.SEARCH ? "gu" : "yu"})`;
    if (!dependsOnPlace) this.compiled.set(mode, regExp);
    return regExp;
  }
}
