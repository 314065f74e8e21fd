import { IOException } from "../io/IOException.ts";

/**
 * A connection has failed.
 * @constructors (), (String)
 */
export class SocketException extends IOException {}
