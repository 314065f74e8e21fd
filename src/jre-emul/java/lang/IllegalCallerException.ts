import { RuntimeException } from "./RuntimeException.ts";

/**
 * A method was called from the wrong place.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class IllegalCallerException extends RuntimeException {}
