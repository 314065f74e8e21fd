import { CharSequence } from "../lang/CharSequence.ts";
import { Objects } from "./Objects.ts";

/**
 * Builds a list as text.
 * @final
 */
export class StringJoiner {
  private readonly separator: string;
  private readonly prefix: string;
  private readonly suffix: string;
  private body: string | null = null;
  private emptyValue: string | null = null;

  constructor(separator: CharSequence, prefix: CharSequence, suffix: CharSequence) {
    this.prefix = Objects.requireNonNull$message(prefix, "The prefix must not be null").toString();
    this.separator = Objects.requireNonNull$message(separator, "The delimiter must not be null").toString();
    this.suffix = Objects.requireNonNull$message(suffix, "The suffix must not be null").toString();
  }

  new$plain(separator: CharSequence): void {
    thisConstructor(separator, "", "");
  }

  setEmptyValue(text: CharSequence): StringJoiner {
    this.emptyValue = Objects.requireNonNull$message(text, "The empty value must not be null").toString();
    return this;
  }

  add(item: CharSequence | null): StringJoiner {
    this.body = this.body === null ? `${item}` : `${this.body}${this.separator}${item}`;
    return this;
  }

  merge(other: StringJoiner): StringJoiner {
    return other.body === null ? this : this.add(other.body);
  }

  length(): int {
    return this.toString().length();
  }

  toString(): string {
    if (this.body !== null) return `${this.prefix}${this.body}${this.suffix}`;
    return this.emptyValue !== null ? this.emptyValue : this.prefix + this.suffix;
  }
}
