import { RuntimeException } from "./RuntimeException.ts";

/**
 * An argument is not acceptable.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class IllegalArgumentException extends RuntimeException {}
