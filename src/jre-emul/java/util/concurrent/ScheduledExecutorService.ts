import { Runnable } from "../../lang/Runnable.ts";
import { Callable } from "./Callable.ts";
import { ExecutorService } from "./ExecutorService.ts";
import { ScheduledFuture } from "./ScheduledFuture.ts";
import { TimeUnit } from "./TimeUnit.ts";

/**
 * A service that runs tasks later.
 * @interface
 */
export abstract class ScheduledExecutorService {
  abstract schedule<V>(task: Callable<V>, delay: long, unit: TimeUnit): ScheduledFuture<V>;
  abstract schedule$plain(task: Runnable, delay: long, unit: TimeUnit): ScheduledFuture<unknown>;
  abstract scheduleAtFixedRate(task: Runnable, delay: long, period: long, unit: TimeUnit): ScheduledFuture<unknown>;
  abstract scheduleWithFixedDelay(task: Runnable, delay: long, pause: long, unit: TimeUnit): ScheduledFuture<unknown>;
}
export interface ScheduledExecutorService extends ExecutorService {}
