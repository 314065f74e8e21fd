import { Exception } from "../../lang/Exception.ts";

/**
 * Compressed data is damaged.
 * @constructors (), (String)
 */
export class DataFormatException extends Exception {}
