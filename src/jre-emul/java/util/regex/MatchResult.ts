import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Integer } from "../../lang/Integer.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { Map } from "../Map.ts";
import { Objects } from "../Objects.ts";

/**
 * Where a pattern and its groups matched.
 * @interface
 */
export abstract class MatchResult {
  abstract start(): int;
  abstract start$group(group: int): int;
  abstract end(): int;
  abstract end$group(group: int): int;
  abstract group(): string | null;
  abstract group$at(group: int): string | null;
  abstract groupCount(): int;

  start$named(name: string): int {
    return this.start$group(this.numberOf(name));
  }

  end$named(name: string): int {
    return this.end$group(this.numberOf(name));
  }

  group$named(name: string): string | null {
    return this.group$at(this.numberOf(name));
  }

  namedGroups(): Map<string, Integer> {
    throw new UnsupportedOperationException("namedGroups()");
  }

  hasMatch(): boolean {
    throw new UnsupportedOperationException("hasMatch()");
  }

  private numberOf(name: string): int {
    const group = this.namedGroups().get(Objects.requireNonNull$message(name, "Group name"));
    if (group === null) throw new IllegalArgumentException(`No group with name <${name}>`);
    return group.intValue();
  }
}
