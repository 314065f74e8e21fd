import { IllegalArgumentException } from "./IllegalArgumentException.ts";

/**
 * A thread is in the wrong state for a request.
 * @constructors (), (String)
 */
export class IllegalThreadStateException extends IllegalArgumentException {}
