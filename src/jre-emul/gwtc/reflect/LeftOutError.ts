import { Error } from "../../java/lang/Error.ts";

/** The program asks for something that exists, but that the linker has left out. As an `Error`, it never passes for absence. */
export class LeftOutError extends Error {
  constructor(what: string, setting: string) {
    super(`gwtc has left out ${what}; to keep it, compile with ${setting}`);
  }

  static ofClass(what: string, className: string): LeftOutError {
    return new LeftOutError(`${what} ${className}`, `--reflect ${className}`);
  }
}
