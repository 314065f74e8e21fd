import { RuntimeException } from "./RuntimeException.ts";

/**
 * An object does not offer that operation.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class UnsupportedOperationException extends RuntimeException {}
