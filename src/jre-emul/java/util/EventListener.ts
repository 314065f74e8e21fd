/**
 * Marks an interface of event listeners.
 * @interface
 */
export abstract class EventListener {
  declare readonly isEventListener: true;
}
