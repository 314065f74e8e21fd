import { Crew } from "../../gwtc/concurrent/Crew.ts";
import { Alarm, now } from "../../gwtc/concurrent/waiting.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { System } from "../lang/System.ts";
import { Thread } from "../lang/Thread.ts";
import { ArrayList } from "./ArrayList.ts";
import { Date } from "./Date.ts";
import { List } from "./List.ts";
import { Objects } from "./Objects.ts";
import { TimerTask } from "./TimerTask.ts";

/** Runs tasks when they are due and the program waits or is idle. */
export class Timer {
  private readonly tasks: List<TimerTask> = new ArrayList<TimerTask>();
  private readonly crew: Crew = new Crew(lambda((task) => new Thread(task, this.name)));
  private isCancelled: boolean = false;

  constructor(
    private readonly name: string = "Timer-0",
    private readonly isDaemon: boolean = false,
  ) {
    Objects.requireNonNull$message(name, "'name' is null");
  }

  new$unnamed(isDaemon: boolean): void {
    thisConstructor("Timer-0", isDaemon);
  }

  schedule(task: TimerTask, delay: long): void {
    this.add(task, checkDelay(delay), 0n, false);
  }

  schedule$at(task: TimerTask, time: Date): void {
    this.add(task, delayUntil(time), 0n, false);
  }

  schedule$repeated(task: TimerTask, delay: long, period: long): void {
    this.add(task, checkDelay(delay), checkPeriod(period), false);
  }

  schedule$repeatedFrom(task: TimerTask, time: Date, period: long): void {
    this.add(task, delayUntil(time), checkPeriod(period), false);
  }

  scheduleAtFixedRate(task: TimerTask, delay: long, period: long): void {
    this.add(task, checkDelay(delay), checkPeriod(period), true);
  }

  scheduleAtFixedRate$from(task: TimerTask, time: Date, period: long): void {
    this.add(task, delayUntil(time), checkPeriod(period), true);
  }

  cancel(): void {
    this.isCancelled = true;
    while (!this.tasks.isEmpty()) {
      this.tasks.get(0)._alarm!.cancel();
      this._forget(this.tasks.get(0));
    }
  }

  /** A task that is cancelled leaves at once. */
  purge(): int {
    return 0;
  }

  _forget(task: TimerTask): void {
    task._alarm = null;
    this.tasks.removeIf(lambda((each) => each === task));
  }

  private add(task: TimerTask, delay: double, period: long, isFixedRate: boolean): void {
    if (this.isCancelled) throw new IllegalStateException("Timer already cancelled.");
    if (task._timer !== null || task._isCancelled)
      throw new IllegalStateException("Task already scheduled or cancelled");
    task._timer = this;
    this.tasks.add(task);
    this.setFor(task, now() + delay, period, isFixedRate);
  }

  private setFor(task: TimerTask, due: double, period: long, isFixedRate: boolean): void {
    task._alarm = new Alarm(
      due,
      lambda(() => {
        const start = now();
        task._lastTime = System.currentTimeMillis() - long(start - due);
        if (period === 0n) this._forget(task);
        this.perform(task);
        if (task._alarm !== null) this.setFor(task, (isFixedRate ? due : start) + double(period), period, isFixedRate);
      }),
      this.isDaemon,
    );
  }

  /** An exception ends the timer, as it would end its thread. */
  private perform(task: TimerTask): void {
    if (!this.crew.perform(task)) this.cancel();
  }
}

function checkDelay(delay: long): double {
  if (delay < 0n) throw new IllegalArgumentException("Negative delay.");
  return double(delay);
}

function checkPeriod(period: long): long {
  if (period <= 0n) throw new IllegalArgumentException("Non-positive period.");
  return period;
}

function delayUntil(time: Date): double {
  if (time.getTime() < 0n) throw new IllegalArgumentException("Illegal execution time.");
  return double(time.getTime() - System.currentTimeMillis());
}
