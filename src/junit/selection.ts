/** Which tests the patterns, `--filter` and `--exclude` leave. */
import { type Leaf, mapRoots, type Root } from "./plan.ts";
import { writtenName } from "./results.ts";

/** `*` stands for any text. A pattern without a dot may also match the simple name. */
export function matcherOf(pattern: string): (name: string) => boolean {
  const body = pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replaceAll("*", ".*")
    .replaceAll("?", ".");
  const expression = new RegExp(`${pattern.includes(".") ? "^" : "(?:^|\\.)"}${body}$`);
  return (name) => expression.test(name);
}

export class Selection {
  readonly #matchesMethod: (name: string) => boolean;
  readonly #excluded: readonly ((name: string) => boolean)[];

  constructor(filter: string | undefined, exclude: readonly string[]) {
    this.#matchesMethod = matcherOf(filter ?? "*");
    this.#excluded = exclude.map(matcherOf);
  }

  /** A class goes with the class around it. Without a method, this asks about the class alone. */
  admits(className: string, method: string | null): boolean {
    const names = className.split("$").map((_, depth, parts) => parts.slice(0, depth + 1).join("$"));
    const isExcluded = this.#excluded.some((matches) =>
      names.some((name) => matches(name) || matches(writtenName(name))),
    );
    return !isExcluded && (method === null || this.#matchesMethod(method));
  }

  /** What is left out here is not compiled. The tests of a `suite()` are asked about as they start. */
  narrow(roots: readonly Root[]): Root[] {
    const admitted = roots.filter(({ className }) => this.admits(className, null));
    return mapRoots(admitted, (leaf): Leaf[] => {
      if (!this.admits(leaf.className, "methodName" in leaf ? leaf.methodName : null)) return [];
      if (leaf.kind !== "cases") return [leaf];
      const tests = leaf.table.tests.filter(({ name }) => this.admits(leaf.className, name));
      return tests.length > 0 ? [{ ...leaf, table: { ...leaf.table, tests } }] : [];
    });
  }
}
