import { SocketException } from "./SocketException.ts";

/**
 * A connection could not be made.
 * @constructors (), (String)
 */
export class ConnectException extends SocketException {}
