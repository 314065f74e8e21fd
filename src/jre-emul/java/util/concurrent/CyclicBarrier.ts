import { FOREVER, millisOf, waitFor } from "../../../gwtc/concurrent/waiting.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { BrokenBarrierException } from "./BrokenBarrierException.ts";
import { TimeoutException } from "./TimeoutException.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A point at which a number of threads wait for each other. Only a task that runs during a wait can join it. */
export class CyclicBarrier {
  private round: Round = new Round();

  constructor(
    private readonly parties: int,
    private readonly action: Runnable | null = null,
  ) {
    if (parties <= 0) throw new IllegalArgumentException();
  }

  getParties(): int {
    return this.parties;
  }

  getNumberWaiting(): int {
    return this.isBroken() ? 0 : this.round.arrived;
  }

  isBroken(): boolean {
    return this.round.isBroken;
  }

  reset(): void {
    this.round.isBroken = true;
    this.round = new Round();
  }

  /** @throws InterruptedException, BrokenBarrierException */
  await(): int {
    return this.arrive(FOREVER);
  }

  /** @throws InterruptedException, BrokenBarrierException, TimeoutException */
  await$within(timeout: long, unit: TimeUnit): int {
    const index = this.arrive(millisOf(timeout, unit));
    if (index < 0) throw new TimeoutException();
    return index;
  }

  /**
   * Gives -1 if the time runs out.
   * @throws InterruptedException, BrokenBarrierException
   */
  private arrive(millis: double): int {
    const round = this.round;
    if (round.isBroken) throw new BrokenBarrierException();
    const index = this.parties - ++round.arrived;
    try {
      if (
        !waitFor(
          lambda(() => index === 0 || round.isBroken || round.isOpen),
          millis,
        )
      )
        return -1;
      if (round.isBroken) throw new BrokenBarrierException();
      if (index > 0) return index;
      if (this.action !== null) this.action.run();
      round.isOpen = true;
      this.round = new Round();
      return 0;
    } finally {
      round.isBroken = !round.isOpen;
    }
  }
}

class Round {
  arrived: int = 0;
  isOpen: boolean = false;
  isBroken: boolean = false;
}
