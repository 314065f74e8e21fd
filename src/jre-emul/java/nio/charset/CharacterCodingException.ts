import { IOException } from "../../io/IOException.ts";

/**
 * Text could not be encoded or decoded.
 * @constructors ()
 */
export class CharacterCodingException extends IOException {}
