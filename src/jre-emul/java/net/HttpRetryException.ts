import { IOException } from "../io/IOException.ts";

/** A request must be sent again. */
export class HttpRetryException extends IOException {
  constructor(
    reason: string,
    private readonly code: int,
    private readonly location: string | null = null,
  ) {
    super(reason);
  }

  responseCode(): int {
    return this.code;
  }

  getReason(): string | null {
    return super.getMessage();
  }

  getLocation(): string | null {
    return this.location;
  }
}
