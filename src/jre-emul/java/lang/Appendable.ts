import { CharSequence } from "./CharSequence.ts";

/**
 * A target of text.
 * @interface
 */
export abstract class Appendable {
  /** @throws IOException */
  abstract append(value: CharSequence | char | null): Appendable;
  /** @throws IOException */
  abstract append$range(text: CharSequence | null, start: int, end: int): Appendable;
}
