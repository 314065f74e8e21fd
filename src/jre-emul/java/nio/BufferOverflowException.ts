import { RuntimeException } from "../lang/RuntimeException.ts";

/**
 * A buffer has no room left.
 * @constructors ()
 */
export class BufferOverflowException extends RuntimeException {}
