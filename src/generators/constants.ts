/** Constants whose value depends on a property. One optimized program serves every value, and is given them last. */

const REFERENCE = /\$c\$(\d+)/g;

interface Constant {
  readonly property: string;
  readonly expressions: ReadonlyMap<string, string>;
}

export class PropertyConstants {
  readonly #constants: Constant[] = [];

  /** Gives the identifier that stands for it. */
  define(property: string, expressions: ReadonlyMap<string, string>): string {
    const name = this.next;
    this.#constants.push({ property, expressions });
    return name;
  }

  get next(): string {
    return `$c$${this.#constants.length}`;
  }

  /** All that is defined, for a digest. */
  toString(): string {
    return JSON.stringify(this.#constants.map(({ property, expressions }) => [property, ...expressions]));
  }

  /** The expressions of those that the code uses, by their names. It reads a property only where that matters. */
  valuesIn(code: string, read: (property: string) => string): Map<string, string> {
    const values = new Map<string, string>();
    for (const [name, index] of code.matchAll(REFERENCE)) {
      const constant = this.#constants[Number(index)];
      if (constant === undefined || values.has(name)) continue;
      const [first, second] = new Set(constant.expressions.values());
      values.set(name, `${second === undefined ? first : constant.expressions.get(read(constant.property))}`);
    }
    return values;
  }
}
