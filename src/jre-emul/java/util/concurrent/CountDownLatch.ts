import { FOREVER, millisOf, waitFor } from "../../../gwtc/concurrent/waiting.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A gate that opens when a count reaches zero. */
export class CountDownLatch extends Object {
  constructor(private count: int) {
    super();
    if (count < 0) throw new IllegalArgumentException("count < 0");
  }

  /** @throws InterruptedException */
  await(): void {
    waitFor(
      lambda(() => this.count === 0),
      FOREVER,
    );
  }

  /** @throws InterruptedException */
  await$within(time: long, unit: TimeUnit): boolean {
    return waitFor(
      lambda(() => this.count === 0),
      millisOf(time, unit),
    );
  }

  countDown(): void {
    if (this.count > 0) this.count--;
  }

  getCount(): long {
    return long(this.count);
  }

  toString(): string {
    return `${super.toString()}[Count = ${this.count}]`;
  }
}
