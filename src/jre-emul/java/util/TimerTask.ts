import { Alarm } from "../../gwtc/concurrent/waiting.ts";
import { Runnable } from "../lang/Runnable.ts";
import { Timer } from "./Timer.ts";

/** A task for a `Timer`. */
export abstract class TimerTask {
  _timer: Timer | null = null;
  /** Null unless it is still to run. */
  _alarm: Alarm | null = null;
  _isCancelled: boolean = false;
  _lastTime: long = 0n;

  protected constructor() {}

  cancel(): boolean {
    const alarm = this._alarm;
    this._isCancelled = true;
    if (alarm === null) return false;
    alarm.cancel();
    this._timer!._forget(this);
    return true;
  }

  scheduledExecutionTime(): long {
    return this._lastTime;
  }
}
export interface TimerTask extends Runnable {}
