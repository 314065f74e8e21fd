import { NoSuchElementException } from "./NoSuchElementException.ts";

/**
 * A token is not of the expected kind.
 * @constructors (), (String)
 */
export class InputMismatchException extends NoSuchElementException {}
