import { Void } from "../../lang/Void.ts";
import { ForkJoinTask } from "./ForkJoinTask.ts";

/** A task without a result, which can split into others. */
export abstract class RecursiveAction extends ForkJoinTask<Void> {
  protected abstract compute(): void;

  getRawResult(): Void {
    return null!;
  }

  /** The only value is null. */
  protected setRawResult(value: Void): void {}

  protected exec(): boolean {
    this.compute();
    return true;
  }
}
