import { Serializable } from "../../../io/Serializable.ts";
import { Thread } from "../../../lang/Thread.ts";

/** Something that a thread can own. */
export abstract class AbstractOwnableSynchronizer {
  private owner: Thread | null = null;

  protected constructor() {}

  protected getExclusiveOwnerThread(): Thread | null {
    return this.owner;
  }

  protected setExclusiveOwnerThread(thread: Thread | null): void {
    this.owner = thread;
  }
}
export interface AbstractOwnableSynchronizer extends Serializable {}
