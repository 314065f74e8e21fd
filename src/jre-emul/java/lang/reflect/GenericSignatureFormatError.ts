import { ClassFormatError } from "../ClassFormatError.ts";

/**
 * A generic signature cannot be read.
 * @constructors (), (String)
 */
export class GenericSignatureFormatError extends ClassFormatError {}
