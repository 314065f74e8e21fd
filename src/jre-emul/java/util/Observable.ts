import { ArrayList } from "./ArrayList.ts";
import { Objects } from "./Objects.ts";
import { Observer } from "./Observer.ts";

/** Tells its observers of changes, the newest observer first. */
export class Observable {
  private readonly observers: ArrayList<Observer> = new ArrayList<Observer>();
  private changed: boolean = false;

  addObserver(observer: Observer): void {
    if (!this.observers.contains(Objects.requireNonNull(observer))) this.observers.add(observer);
  }

  deleteObserver(observer: Observer): void {
    this.observers.remove(observer);
  }

  deleteObservers(): void {
    this.observers.clear();
  }

  countObservers(): int {
    return this.observers.size();
  }

  hasChanged(): boolean {
    return this.changed;
  }

  protected setChanged(): void {
    this.changed = true;
  }

  protected clearChanged(): void {
    this.changed = false;
  }

  notifyObservers(detail: unknown = null): void {
    if (!this.changed) return;
    const present = this.observers.toArray();
    this.clearChanged();
    for (let i = present.length - 1; i >= 0; i--) (present[i] as Observer).update(this, detail);
  }
}
