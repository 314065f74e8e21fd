import { RuntimeException } from "./RuntimeException.ts";

/**
 * An array was to have a negative length.
 * @constructors (), (String)
 */
export class NegativeArraySizeException extends RuntimeException {}
