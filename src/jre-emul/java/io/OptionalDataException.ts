import { ObjectStreamException } from "./ObjectStreamException.ts";

/**
 * A stream has primitive values, or nothing more, where an object was expected.
 * @final
 */
export class OptionalDataException extends ObjectStreamException {
  /** @internal */
  constructor(
    public length: int,
    public eof: boolean,
  ) {
    super();
  }
}
