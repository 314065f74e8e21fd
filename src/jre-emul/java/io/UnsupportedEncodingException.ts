import { IOException } from "./IOException.ts";

/**
 * No charset has that name.
 * @constructors (), (String)
 */
export class UnsupportedEncodingException extends IOException {}
