import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../java/lang/IllegalStateException.ts";
import { Runnable } from "../../java/lang/Runnable.ts";
import { Throwable } from "../../java/lang/Throwable.ts";
import { Objects } from "../../java/util/Objects.ts";
import { BaseStream } from "../../java/util/stream/BaseStream.ts";
import { JsArray } from "../js/JsArray.ts";
import { checkState } from "../util/iteration.ts";
import { Flow } from "./Flow.ts";
import { arrayFlow } from "./sources.ts";

/** The life of a stream: used at most once, and closed together with the others of its chain. `S` is the stream's type. */
export abstract class Pipeline<T, S> {
  constructor(
    private flow: Flow<T> | null,
    readonly _shared: SharedState,
  ) {}

  _take(): Flow<T> {
    const flow = this.unused();
    this.flow = null;
    return flow;
  }

  isParallel(): boolean {
    return this._shared.isParallel;
  }

  sequential(): S {
    this._shared.isParallel = false;
    return this as unknown as S;
  }

  parallel(): S {
    this._shared.isParallel = true;
    return this as unknown as S;
  }

  unordered(): S {
    return this as unknown as S;
  }

  onClose(handler: Runnable): S {
    this.unused();
    this._shared.handlers.push(Objects.requireNonNull(handler));
    return this as unknown as S;
  }

  close(): void {
    this.flow = null;
    this._shared.close();
  }

  private unused(): Flow<T> {
    if (this.flow === null) throw new IllegalStateException("stream has already been operated upon or closed");
    return this.flow;
  }
}

export class SharedState {
  isParallel: boolean = false;
  handlers: JsArray<Runnable> = JsArray.create();

  /** The state of a stream that is made from one or two others. */
  static closing<T, S extends BaseStream<T, S>>(first: BaseStream<T, S>, second: BaseStream<T, S> | null): SharedState {
    const state = new SharedState();
    state.isParallel = first.isParallel() || (second !== null && second.isParallel());
    state.handlers.push(lambda(() => first.close()));
    if (second !== null) state.handlers.push(lambda(() => second.close()));
    return state;
  }

  close(): void {
    const handlers = this.handlers;
    this.handlers = JsArray.create();
    let failure: Throwable | null = null;
    for (let i = 0; i < handlers.length(); i++) {
      try {
        handlers.get(i).run();
      } catch (e) {
        if (failure === null) failure = e as Throwable;
        else if (e !== failure) failure.addSuppressed(e as Throwable);
      }
    }
    if (failure !== null) throw failure;
  }
}

export class StreamBuffer<T> {
  private items: JsArray<T> | null = JsArray.create();

  push(item: T): void {
    checkState(this.items !== null);
    this.items!.push(item);
  }

  finish(): Flow<T> {
    checkState(this.items !== null);
    const flow = arrayFlow<T>(this.items!);
    this.items = null;
    return flow;
  }
}

export function checkCount(count: long): void {
  if (count < 0) throw new IllegalArgumentException(`${count}`);
}
