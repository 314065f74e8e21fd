import { SocketException } from "./SocketException.ts";

/**
 * No way leads to a host.
 * @constructors (), (String)
 */
export class NoRouteToHostException extends SocketException {}
