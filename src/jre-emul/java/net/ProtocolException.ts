import { IOException } from "../io/IOException.ts";

/**
 * The other side has broken a protocol.
 * @constructors (), (String)
 */
export class ProtocolException extends IOException {}
