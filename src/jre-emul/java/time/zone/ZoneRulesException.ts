import { DateTimeException } from "../DateTimeException.ts";

/**
 * A time zone is unknown.
 * @constructors (String), (String, Throwable)
 */
export class ZoneRulesException extends DateTimeException {}
