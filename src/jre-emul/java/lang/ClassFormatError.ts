import { LinkageError } from "./LinkageError.ts";

/**
 * A class file cannot be read.
 * @constructors (), (String)
 */
export class ClassFormatError extends LinkageError {}
