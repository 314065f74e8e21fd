import { InheritableThreadLocal } from "../../java/lang/InheritableThreadLocal.ts";
import { Runnable } from "../../java/lang/Runnable.ts";
import { Thread } from "../../java/lang/Thread.ts";
import { Throwable } from "../../java/lang/Throwable.ts";
import { ThreadFactory } from "../../java/util/concurrent/ThreadFactory.ts";
import { JsArray } from "../js/JsArray.ts";
import { EndlessWait } from "./EndlessWait.ts";
import { signal } from "./monitors.ts";

/** The threads of a pool. A task runs on the caller's stack, while one of them is the current thread. */
export class Crew {
  private readonly idle: JsArray<Thread> = JsArray.create();
  private readonly busy: JsArray<Thread> = JsArray.create();
  private next: Runnable | null = null;

  constructor(private readonly factory: ThreadFactory) {}

  size(): int {
    return this.idle.length() + this.busy.length();
  }

  isDaemon(): boolean {
    if (this.size() === 0) this.idle.push(this.hire());
    return (this.idle.length() > 0 ? this.idle : this.busy).get(0).isDaemon();
  }

  /** False if the task threw, which ends its thread. */
  perform(task: Runnable): boolean {
    const thread = this.idle.length() > 0 ? this.idle.pop() : this.hire();
    const outer = Thread._worker;
    this.busy.push(thread);
    this.next = task;
    Thread._worker = thread;
    try {
      thread.run();
      this.idle.push(thread);
      return true;
    } catch (e) {
      if (is<EndlessWait>(e)) throw e as EndlessWait;
      thread.getUncaughtExceptionHandler().uncaughtException(thread, e as Throwable);
      thread._isRetired = true;
      return false;
    } finally {
      Thread.interrupted();
      Thread._worker = outer;
      this.busy.pop();
    }
  }

  interrupt(): void {
    for (let i = 0; i < this.busy.length(); i++) this.busy.get(i).interrupt();
  }

  retire(): void {
    while (this.idle.length() > 0) {
      const thread = this.idle.pop();
      thread._isRetired = true;
      signal(thread);
    }
  }

  private hire(): Thread {
    const thread = this.factory.newThread(lambda(() => this.next!.run()));
    thread._isAdopted = true;
    thread._locals = InheritableThreadLocal._valuesForChild();
    return thread;
  }
}
