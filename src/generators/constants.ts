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
    return `$c$${this.#constants.push({ property, expressions }) - 1}`;
  }

  /** One line that declares those that the code uses, or nothing. It reads a property only where that matters. */
  declarationsFor(code: string, read: (property: string) => string): string {
    const used = new Set([...code.matchAll(REFERENCE)].map(([, index]) => Number(index)));
    const declarations = [...used].flatMap((index) => {
      const constant = this.#constants[index];
      if (constant === undefined) return [];
      const [first, second] = new Set(constant.expressions.values());
      return `$c$${index}=${second === undefined ? first : constant.expressions.get(read(constant.property))}`;
    });
    return declarations.length === 0 ? "" : `const ${declarations.join(",")};\n`;
  }
}
