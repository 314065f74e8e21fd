import { RuntimeException } from "../lang/RuntimeException.ts";

/**
 * A date or a time cannot be made or read.
 * @constructors (String), (String, Throwable)
 */
export class DateTimeException extends RuntimeException {}
