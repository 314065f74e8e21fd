import { IOException } from "./IOException.ts";

/**
 * A transfer was cut short.
 * @constructors (), (String)
 */
export class InterruptedIOException extends IOException {
  bytesTransferred: int = 0;
}
