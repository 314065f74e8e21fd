import { Error } from "../../lang/Error.ts";
import { Exception } from "../../lang/Exception.ts";

/** The loop of an encoder or a decoder threw. */
export class CoderMalfunctionError extends Error {
  new$of(cause: Exception): void {
    superConstructor(cause);
  }
}
