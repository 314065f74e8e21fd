import { ClassFormatError } from "./ClassFormatError.ts";

/**
 * A class file is too new.
 * @constructors (), (String)
 */
export class UnsupportedClassVersionError extends ClassFormatError {}
