import { RuntimeException } from "./RuntimeException.ts";

/**
 * A method was called at the wrong time.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class IllegalStateException extends RuntimeException {}
