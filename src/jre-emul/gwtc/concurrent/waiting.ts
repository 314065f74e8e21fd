import { Double } from "../../java/lang/Double.ts";
import { InterruptedException } from "../../java/lang/InterruptedException.ts";
import { Runnable } from "../../java/lang/Runnable.ts";
import { Thread } from "../../java/lang/Thread.ts";
import { TimeUnit } from "../../java/util/concurrent/TimeUnit.ts";
import { BooleanSupplier } from "../../java/util/function/BooleanSupplier.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsCallback } from "../js/JsCallback.ts";
import { EndlessWait } from "./EndlessWait.ts";

/** Waits on the only thread. Nothing but an alarm can change anything meanwhile, so a wait runs those that fall due. */
/** Times are in milliseconds. */
export const FOREVER: double = Double.POSITIVE_INFINITY;

/** A longer wait, such as one of `Long.MAX_VALUE` nanoseconds, is meant to have no end. */
const CENTURY: double = 3.2e12;

/** In the order in which they are due. */
let alarms: JsArray<Alarm> | null = null;

export function now(): double {
  return writes<double>`performance.now()`;
}

export function millisOf(amount: long, unit: TimeUnit): double {
  return double(unit.toNanos(amount)) / 1e6;
}

/** @throws InterruptedException */
export function checkInterrupt(): void {
  if (Thread.interrupted()) throw new InterruptedException();
}

/**
 * False if the time ran out.
 * @throws InterruptedException
 */
export function waitFor(condition: BooleanSupplier, limit: double): boolean {
  checkInterrupt();
  const isMet = waitQuietly(
    lambda(() => condition.getAsBoolean() || Thread.currentThread().isInterrupted()),
    limit,
  );
  checkInterrupt();
  return isMet;
}

/** As `waitFor`, but an interrupt does not end it. */
export function waitQuietly(condition: BooleanSupplier, limit: double): boolean {
  const deadline = limit > CENTURY ? FOREVER : now() + limit;
  while (!condition.getAsBoolean()) {
    const next = alarms === null || alarms.length() === 0 ? null : alarms.get(0);
    if (next === null || next.due > deadline) {
      pauseUntil(deadline);
      return false;
    }
    pauseUntil(next.due);
    next.ring();
  }
  return true;
}

/** A page's own thread may not block, and so spins. */
function pauseUntil(time: double): void {
  if (time - now() > CENTURY) throw new EndlessWait();
  while (now() < time)
    writes`(() => { try { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${time - now()}); } catch (error) {} })()`;
}

/** Runs a task at a time: from the host's timer, or from a wait that lasts until then. */
export class Alarm {
  private timer: unknown = null;

  constructor(
    readonly due: double,
    private readonly task: Runnable,
    private readonly isDaemon: boolean,
  ) {
    if (alarms === null) alarms = JsArray.create();
    let index = alarms.length();
    while (index > 0 && alarms.get(index - 1).due > due) index--;
    alarms.insert(index, this);
    this.wind();
  }

  cancel(): void {
    writes`clearTimeout(${this.timer})`;
    const index = reads<int>`${alarms}.indexOf(${this})`;
    if (index >= 0) alarms!.remove(index, 1);
  }

  ring(): void {
    this.cancel();
    this.task.run();
  }

  /** A timer may fire early, and holds only 24 days. */
  private wind(): void {
    const callback: JsCallback = lambda(() => {
      if (now() < this.due) this.wind();
      else while (alarms!.length() > 0 && alarms!.get(0).due <= this.due) alarms!.get(0).ring();
    });
    this.timer = writes<unknown>`setTimeout(${callback}, Math.max(0, Math.min(${this.due - now()}, 2e9)))`;
    if (this.isDaemon) writes`${this.timer}.unref?.()`;
  }
}
