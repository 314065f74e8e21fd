import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../java/lang/IllegalStateException.ts";
import { IndexOutOfBoundsException } from "../../java/lang/IndexOutOfBoundsException.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Map } from "../../java/util/Map.ts";
import { Objects } from "../../java/util/Objects.ts";
import { MatchResult } from "../../java/util/regex/MatchResult.ts";
import { Pattern } from "../../java/util/regex/Pattern.ts";

/** The latest match of a pattern in a text. */
export class MatchState {
  /** What `RegExp.exec` returned, or the like from the backtracker, or null. */
  _match: unknown = null;
  /** The expression that matched, and where its input begins in the text. */
  _regExp: unknown = null;
  _offset: int = 0;

  constructor(public _pattern: Pattern) {}

  hasMatch(): boolean {
    return this._match !== null;
  }

  groupCount(): int {
    return this._pattern._translation.names.length() - 1;
  }

  namedGroups(): Map<string, Integer> {
    return this._pattern.namedGroups();
  }

  start(): int {
    this.check(0);
    return this._offset + reads<int>`${this._match}.index`;
  }

  end(): int {
    return this.start() + reads<int>`${this._match}[0].length`;
  }

  group(): string | null {
    return this.group$at(0);
  }

  group$at(group: int): string | null {
    this.check(group);
    return reads<string>`${this._match}[${group}] ?? null`;
  }

  start$group(group: int): int {
    return group === 0 ? this.start() : this.boundary(group, 0);
  }

  end$group(group: int): int {
    return group === 0 ? this.end() : this.boundary(group, 1);
  }

  start$named(name: string): int {
    return this.start$group(this._groupNamed(name));
  }

  end$named(name: string): int {
    return this.end$group(this._groupNamed(name));
  }

  group$named(name: string): string | null {
    return this.group$at(this._groupNamed(name));
  }

  _groupNamed(name: string): int {
    Objects.requireNonNull$message(name, "Group name");
    this.check(0);
    const group = this._pattern._translation.groupNamed(name);
    if (group < 0) throw new IllegalArgumentException(`No group with name <${name}>`);
    return group;
  }

  private check(group: int): void {
    if (this._match === null) throw new IllegalStateException("No match found");
    if (group < 0 || group > this.groupCount()) throw new IndexOutOfBoundsException(`No group ${group}`);
  }

  /** Recording the places of groups slows an engine down, so the match is repeated for the few who ask. */
  private boundary(group: int, side: int): int {
    if (this.group$at(group) === null) return -1;
    const match = this._match;
    writes`${match}.indices || (${match}.indices = Object.assign(RegExp(${this._regExp}, ${this._regExp}.flags + "d"), { lastIndex: ${match}.index }).exec(${match}.input).indices)`;
    return this._offset + reads<int>`${match}.indices[${group}][${side}]`;
  }
}
export interface MatchState extends MatchResult {}
