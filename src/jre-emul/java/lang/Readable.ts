import { CharBuffer } from "../nio/CharBuffer.ts";

/**
 * A source of text.
 * @interface
 */
export abstract class Readable {
  /** @throws IOException */
  abstract read$buffer(target: CharBuffer): int;
}
