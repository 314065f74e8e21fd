import { SocketException } from "./SocketException.ts";

/**
 * Nothing listens on a port.
 * @constructors (), (String)
 */
export class PortUnreachableException extends SocketException {}
