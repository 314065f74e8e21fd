import { RuntimeException } from "../lang/RuntimeException.ts";

/**
 * A stack has no element to return.
 * @constructors ()
 */
export class EmptyStackException extends RuntimeException {}
