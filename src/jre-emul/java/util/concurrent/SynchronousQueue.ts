import { WaitingQueue } from "../../../gwtc/concurrent/WaitingQueue.ts";
import { Serializable } from "../../io/Serializable.ts";
import { ConcurrentLinkedDeque } from "./ConcurrentLinkedDeque.ts";

/** A queue without room, which hands an element to a thread that waits for it. With one thread, none ever does. */
export class SynchronousQueue<E> extends WaitingQueue<E> {
  constructor(fair: boolean = false) {
    super(new ConcurrentLinkedDeque<E>(), 0);
  }
}
export interface SynchronousQueue<E> extends Serializable {}
