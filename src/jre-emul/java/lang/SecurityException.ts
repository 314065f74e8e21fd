import { RuntimeException } from "./RuntimeException.ts";

/**
 * An operation is not permitted.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class SecurityException extends RuntimeException {}
