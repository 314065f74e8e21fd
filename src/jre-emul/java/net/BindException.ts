import { SocketException } from "./SocketException.ts";

/**
 * A local address could not be taken.
 * @constructors (), (String)
 */
export class BindException extends SocketException {}
