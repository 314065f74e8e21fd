import { IOException } from "./IOException.ts";

/**
 * Bytes are not in modified UTF-8, or a text is too long for it.
 * @constructors (), (String)
 */
export class UTFDataFormatException extends IOException {}
