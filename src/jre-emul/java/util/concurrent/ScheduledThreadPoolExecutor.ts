import { Alarm, millisOf, now } from "../../../gwtc/concurrent/waiting.ts";
import { Double } from "../../lang/Double.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Integer } from "../../lang/Integer.ts";
import { Long } from "../../lang/Long.ts";
import { Math } from "../../lang/Math.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { ArrayList } from "../ArrayList.ts";
import { List } from "../List.ts";
import { Callable } from "./Callable.ts";
import { Delayed } from "./Delayed.ts";
import { Executors } from "./Executors.ts";
import { Future } from "./Future.ts";
import { FutureTask } from "./FutureTask.ts";
import { LinkedBlockingQueue } from "./LinkedBlockingQueue.ts";
import { RejectedExecutionHandler } from "./RejectedExecutionHandler.ts";
import { RunnableScheduledFuture } from "./RunnableScheduledFuture.ts";
import { ScheduledExecutorService } from "./ScheduledExecutorService.ts";
import { ScheduledFuture } from "./ScheduledFuture.ts";
import { ThreadFactory } from "./ThreadFactory.ts";
import { ThreadPoolExecutor } from "./ThreadPoolExecutor.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A pool whose tasks run when they are due and the program waits or is idle. */
export class ScheduledThreadPoolExecutor extends ThreadPoolExecutor {
  readonly _plans: List<Plan<unknown>> = new ArrayList<Plan<unknown>>();
  private keepsDelayed: boolean = true;
  private keepsPeriodic: boolean = false;
  private removesOnCancel: boolean = false;

  constructor(
    core: int,
    factory: ThreadFactory = Executors.defaultThreadFactory(),
    handler: RejectedExecutionHandler = new ThreadPoolExecutor.AbortPolicy(),
  ) {
    super(core, Integer.MAX_VALUE, 10n, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<Runnable>(), factory, handler);
  }

  new$plainHandled(core: int, handler: RejectedExecutionHandler): void {
    thisConstructor(core, Executors.defaultThreadFactory(), handler);
  }

  execute(task: Runnable): void {
    super.execute(is<Future<unknown>>(task) ? task : construct<FutureTask<Object>>().new$giving(task, null!));
  }

  schedule<V>(task: Callable<V>, delay: long, unit: TimeUnit): ScheduledFuture<V> {
    return this.plan<V>(new Plan<V>(this, task, 0, false), delay, unit);
  }

  schedule$plain(task: Runnable, delay: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.plan<Object>(new Plan<Object>(this, Executors.callable$plain(task), 0, false), delay, unit);
  }

  scheduleAtFixedRate(task: Runnable, delay: long, period: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.repeat(task, delay, period, unit, true);
  }

  scheduleWithFixedDelay(task: Runnable, delay: long, pause: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.repeat(task, delay, pause, unit, false);
  }

  shutdown(): void {
    for (const plan of construct<ArrayList<Plan<unknown>>>().new$copy(this._plans))
      if (!this._outlivesShutdown(plan)) plan.cancel(false);
    super.shutdown();
  }

  shutdownNow(): List<Runnable> {
    const waiting = construct<ArrayList<Runnable>>().new$copy(this._plans);
    this.keepsPeriodic = false;
    while (!this._plans.isEmpty()) this._plans.get(0).withdraw();
    waiting.addAll(super.shutdownNow());
    return waiting;
  }

  getExecuteExistingDelayedTasksAfterShutdownPolicy(): boolean {
    return this.keepsDelayed;
  }

  setExecuteExistingDelayedTasksAfterShutdownPolicy(value: boolean): void {
    this.keepsDelayed = value;
    if (this.isShutdown()) this.shutdown();
  }

  getContinueExistingPeriodicTasksAfterShutdownPolicy(): boolean {
    return this.keepsPeriodic;
  }

  setContinueExistingPeriodicTasksAfterShutdownPolicy(value: boolean): void {
    this.keepsPeriodic = value;
    if (this.isShutdown()) this.shutdown();
  }

  getRemoveOnCancelPolicy(): boolean {
    return this.removesOnCancel;
  }

  setRemoveOnCancelPolicy(value: boolean): void {
    this.removesOnCancel = value;
  }

  _hasPlans(): boolean {
    return !this._plans.isEmpty();
  }

  _outlivesShutdown(plan: Plan<unknown>): boolean {
    return plan.isPeriodic() ? this.keepsPeriodic : this.keepsDelayed || plan.due <= now();
  }

  private repeat(
    task: Runnable,
    delay: long,
    period: long,
    unit: TimeUnit,
    isFixedRate: boolean,
  ): ScheduledFuture<unknown> {
    if (period <= 0n) throw new IllegalArgumentException();
    return this.plan<Object>(
      new Plan<Object>(this, Executors.callable$plain(task), millisOf(period, unit), isFixedRate),
      delay,
      unit,
    );
  }

  private plan<V>(plan: Plan<V>, delay: long, unit: TimeUnit): ScheduledFuture<V> {
    if (this.isShutdown()) this.getRejectedExecutionHandler().rejectedExecution(plan, this);
    else plan.setFor(now() + Math.max(millisOf(delay, unit), 0));
    return plan;
  }
}
export interface ScheduledThreadPoolExecutor extends ScheduledExecutorService {}

class Plan<V> extends FutureTask<V> {
  due: double = 0;
  private alarm: Alarm | null = null;

  constructor(
    private readonly pool: ScheduledThreadPoolExecutor,
    task: Callable<V>,
    private readonly period: double,
    private readonly isFixedRate: boolean,
  ) {
    super(task);
  }

  setFor(due: double): void {
    this.due = due;
    this.pool._plans.add(this);
    const isDaemon = this.pool._crew.isDaemon();
    this.alarm = new Alarm(
      due,
      lambda(() => {
        this.withdraw();
        this.pool._accept(this);
      }),
      isDaemon,
    );
  }

  withdraw(): void {
    if (this.alarm !== null) this.alarm.cancel();
    this.pool._plans.remove(this);
  }

  run(): void {
    if (!this.isPeriodic()) super.run();
    else if (!this.runAndReset()) return;
    else if (this.pool.isShutdown() && !this.pool._outlivesShutdown(this)) this.cancel(false);
    else this.setFor((this.isFixedRate ? this.due : now()) + this.period);
  }

  protected done(): void {
    this.withdraw();
    this.pool._checkEnd();
  }

  isPeriodic(): boolean {
    return this.period > 0;
  }

  getDelay(unit: TimeUnit): long {
    return unit.convert(long((this.due - now()) * 1e6), TimeUnit.NANOSECONDS);
  }

  compareTo(other: Delayed): int {
    if (other instanceof Plan) return Double.compare(this.due, (other as Plan<unknown>).due);
    return Long.compare(this.getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS));
  }
}
interface Plan<V> extends RunnableScheduledFuture<V> {}
