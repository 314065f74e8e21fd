import { InterruptedIOException } from "../io/InterruptedIOException.ts";

/**
 * A socket waited too long.
 * @constructors (), (String)
 */
export class SocketTimeoutException extends InterruptedIOException {}
