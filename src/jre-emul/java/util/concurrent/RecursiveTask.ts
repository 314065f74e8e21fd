import { ForkJoinTask } from "./ForkJoinTask.ts";

/** A task with a result, which can split into others. */
export abstract class RecursiveTask<V> extends ForkJoinTask<V> {
  private result: V | null = null;
  protected abstract compute(): V;

  getRawResult(): V {
    return this.result!;
  }

  protected setRawResult(value: V): void {
    this.result = value;
  }

  protected exec(): boolean {
    this.setRawResult(this.compute());
    return true;
  }
}
