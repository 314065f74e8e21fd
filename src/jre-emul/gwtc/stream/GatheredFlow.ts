import { Double } from "../../java/lang/Double.ts";
import { Math } from "../../java/lang/Math.ts";
import { Gatherer } from "../../java/util/stream/Gatherer.ts";
import { JsArray } from "../js/JsArray.ts";
import { Flow } from "./Flow.ts";

/** The stage of a gatherer. What it pushes for one element waits here until it is asked for. */
export class GatheredFlow<T, R> extends Flow<R> {
  private run: GatherRun<T, R> | null = null;
  private waiting: JsArray<R> = JsArray.create();
  private taken: int = 0;
  private room: double = Double.POSITIVE_INFINITY;
  private isOver: boolean = false;

  constructor(
    private readonly source: Flow<T>,
    private readonly gatherer: Gatherer<T, Object, R>,
  ) {
    super();
  }

  advance(): boolean {
    if (this.run === null) this.run = new GatherRun<T, R>(this.gatherer);
    while (this.taken === this.waiting.length()) {
      if (this.isOver) return false;
      this.waiting = JsArray.create();
      this.taken = 0;
      if (!this.source.advance() || !this.run.take(this.source.value, this)) this.abandon();
    }
    return this.emit(this.waiting.get(this.taken++));
  }

  /** The finisher runs even if nothing more is wanted. */
  abandon(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.source.abandon();
    if (this.run !== null) this.run.finish(this);
  }

  expect(count: double): void {
    this.room = Math.min(this.room, count);
  }

  push(element: R): boolean {
    if (this.room-- > 0) this.waiting.push(element);
    return this.room > 0;
  }

  isRejecting(): boolean {
    return this.room <= 0;
  }
}
export interface GatheredFlow<T, R> extends Gatherer.Downstream<R> {}

/** One use of a gatherer, with its state. */
class GatherRun<T, R> {
  isOpen: boolean = true;
  private readonly state: Object;
  private readonly step: Gatherer.Integrator<Object, T, R>;

  constructor(private readonly gatherer: Gatherer<T, Object, R>) {
    this.step = gatherer.integrator();
    this.state = gatherer.initializer().get();
  }

  take(element: T, out: Gatherer.Downstream<Super<R>>): boolean {
    this.isOpen = this.isOpen && this.step.integrate(this.state, element, out);
    return this.isOpen;
  }

  finish(out: Gatherer.Downstream<Super<R>>): void {
    this.gatherer.finisher().accept(this.state, out);
  }
}

/** Two runs, of which the first pushes into the second. */
class Relay<T, M, R> {
  out: Gatherer.Downstream<Super<R>> | null = null;

  constructor(
    readonly first: GatherRun<T, M>,
    readonly second: GatherRun<M, R>,
  ) {}

  push(element: M): boolean {
    return this.second.take(element, this.out!);
  }

  isRejecting(): boolean {
    return !this.second.isOpen || this.out!.isRejecting();
  }
}
interface Relay<T, M, R> extends Gatherer.Downstream<M> {}

export function chained<T, M, R>(
  first: Gatherer<T, Object, M>,
  second: Gatherer<M, Object, R>,
): Gatherer<T, unknown, R> {
  return Gatherer.ofSequential$whole<T, Relay<T, M, R>, R>(
    lambda(() => new Relay<T, M, R>(new GatherRun<T, M>(first), new GatherRun<M, R>(second))),
    lambda((relay, element, out) => {
      relay.out = out;
      return relay.first.take(element, relay) && relay.second.isOpen;
    }),
    lambda((relay, out) => {
      relay.out = out;
      relay.first.finish(relay);
      relay.second.finish(out);
    }),
  );
}
