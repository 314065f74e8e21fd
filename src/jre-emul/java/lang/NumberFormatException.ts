import { IllegalArgumentException } from "./IllegalArgumentException.ts";

/**
 * A text does not spell a number.
 * @constructors (), (String)
 */
export class NumberFormatException extends IllegalArgumentException {}
