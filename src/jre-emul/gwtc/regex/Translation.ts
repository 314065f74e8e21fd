import { Double } from "../../java/lang/Double.ts";
import { JsArray } from "../js/JsArray.ts";

/** A Java pattern as the source of a JavaScript `RegExp` with the `u` flag. */
export class Translation {
  static readonly SEARCH: int = 0;
  static readonly PREFIX: int = 1;
  static readonly WHOLE: int = 2;
  /** Stands for `\G` in the source, which has every other character outside ASCII escaped. */
  static readonly PREVIOUS_END: string = "§";
  source: string = "";
  flags: int = 0;
  /** Set only for a back reference that ignores case. Letters are spelled in both cases instead. */
  ignoresCase: boolean = false;
  /** For each of Java's groups: its number in JavaScript, where atomic groups take numbers too, and its name. */
  readonly slots: JsArray<Double> = JsArray.create();
  readonly names: JsArray<string | null> = JsArray.create();
  private readonly compiled: JsArray<Object | null> = JsArray.ofNulls(3);

  groupNamed(name: string): int {
    return reads<int>`${this.names}.indexOf(${name})`;
  }

  slotOf(group: int): int {
    return pure<int>`${this.slots.get(group)}`;
  }

  regExp(mode: int, text: string, offset: int, previousEnd: int): unknown {
    if (this.compiled.get(mode) !== null) return this.compiled.get(mode);
    let source = mode === Translation.WHOLE ? `(?:${this.source})$` : this.source;
    const dependsOnPlace = source.contains(Translation.PREVIOUS_END);
    if (dependsOnPlace)
      source = source.replace(
        Translation.PREVIOUS_END,
        `(?<=^[^]{${pure<int>`[...${text._slice(offset, previousEnd)}].length`}})`,
      );
    const regExp = writes<Object>`RegExp(${source}, ${`${mode === Translation.SEARCH ? "gu" : "yu"}${this.ignoresCase ? "i" : ""}`})`;
    if (!dependsOnPlace) this.compiled.set(mode, regExp);
    return regExp;
  }
}
