import { IOException } from "../io/IOException.ts";

/**
 * A socket failed.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class SocketException extends IOException {}
