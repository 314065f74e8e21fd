import { IOException } from "../io/IOException.ts";

/**
 * A host has no known address.
 * @constructors (), (String)
 */
export class UnknownHostException extends IOException {}
