import { RuntimeException } from "../lang/RuntimeException.ts";

/** A resource, or a key in it, does not exist. */
export class MissingResourceException extends RuntimeException {
  constructor(
    message: string,
    private readonly className: string,
    private readonly key: string,
  ) {
    super(message);
  }

  getClassName(): string {
    return this.className;
  }

  getKey(): string {
    return this.key;
  }
}
