import { CharSequence } from "../lang/CharSequence.ts";
import { Enum } from "../lang/Enum.ts";

/**
 * Unicode's normal forms.
 * @final
 */
export class Normalizer {
  private constructor() {}

  static normalize(text: CharSequence, form: Normalizer.Form): string {
    return pure<string>`${text.toString()}.normalize(${form.name()})`;
  }

  static isNormalized(text: CharSequence, form: Normalizer.Form): boolean {
    return Normalizer.normalize(text, form) === text.toString();
  }
}

export namespace Normalizer {
  /**
   * Decomposed or composed, by canonical or by compatible equivalence.
   * @enum
   */
  export class Form extends Enum<Form> {
    static readonly NFD = new Form();
    static readonly NFC = new Form();
    static readonly NFKD = new Form();
    static readonly NFKC = new Form();
  }
}
