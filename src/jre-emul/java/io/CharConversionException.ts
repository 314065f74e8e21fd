import { IOException } from "./IOException.ts";

/**
 * Characters could not be converted.
 * @constructors (), (String)
 */
export class CharConversionException extends IOException {}
