import { Exception } from "../lang/Exception.ts";

/** Carries the checked exception of a privileged action. */
export class PrivilegedActionException extends Exception {
  constructor(exception: Exception) {
    super();
    this._causedBy(exception);
  }

  getException(): Exception | null {
    return super.getCause() as Exception | null;
  }

  toString(): string {
    const name = this.getClass().getName();
    return this.getException() === null ? name : `${name}: ${this.getException()}`;
  }
}
