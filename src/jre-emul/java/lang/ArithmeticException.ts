import { RuntimeException } from "./RuntimeException.ts";

/**
 * An integer was divided by zero, or an exact result did not fit.
 * @constructors (), (String)
 */
export class ArithmeticException extends RuntimeException {}
