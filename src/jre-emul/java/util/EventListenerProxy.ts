import { EventListener } from "./EventListener.ts";

/** A listener that wraps another. */
export abstract class EventListenerProxy<T extends EventListener> {
  constructor(private readonly listener: T) {}

  getListener(): T {
    return this.listener;
  }
}
export interface EventListenerProxy<T extends EventListener> extends EventListener {}
