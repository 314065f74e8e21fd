import { DateTimeException } from "../DateTimeException.ts";

/**
 * A date or a time lacks a field or a unit.
 * @constructors (String), (String, Throwable)
 */
export class UnsupportedTemporalTypeException extends DateTimeException {}
