import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { ArrayList } from "../ArrayList.ts";
import type { BiFunction } from "../function/BiFunction.ts";
import type { Function } from "../function/Function.ts";
import type { Supplier } from "../function/Supplier.ts";
import type { List } from "../List.ts";
import { Objects } from "../Objects.ts";
import { Gatherer } from "./Gatherer.ts";

/**
 * The usual gatherers.
 * @final
 */
export class Gatherers {
  private constructor() {}

  static windowFixed<T>(size: int): Gatherer<T, unknown, List<T>> {
    return windows<T>(size, size);
  }

  static windowSliding<T>(size: int): Gatherer<T, unknown, List<T>> {
    return windows<T>(size, 1);
  }

  static fold<T, R>(start: Supplier<R>, step: BiFunction<Super<R>, Super<T>, Extends<R>>): Gatherer<T, unknown, R> {
    return accumulating<T, R>(start, step, false);
  }

  static scan<T, R>(start: Supplier<R>, step: BiFunction<Super<R>, Super<T>, Extends<R>>): Gatherer<T, unknown, R> {
    return accumulating<T, R>(start, step, true);
  }

  /** With one thread, the elements are mapped in turn. */
  static mapConcurrent<T, R>(most: int, mapper: Function<Super<T>, Extends<R>>): Gatherer<T, unknown, R> {
    if (most < 1) throw new IllegalArgumentException("'maxConcurrency' must be greater than 0");
    Objects._dereference(mapper);
    return Gatherer.ofSequential<T, R>(lambda((_state, element, out) => out.push(mapper.apply(element))));
  }
}

class Window<T> {
  readonly items: ArrayList<T> = new ArrayList<T>();
  hasUnseen: boolean = false;

  show(out: Gatherer.Downstream<Super<List<T>>>): boolean {
    this.hasUnseen = false;
    return out.push(this.items.stream().toList());
  }
}

function windows<T>(size: int, stride: int): Gatherer<T, unknown, List<T>> {
  if (size < 1) throw new IllegalArgumentException("'windowSize' must be greater than zero");
  return Gatherer.ofSequential$whole<T, Window<T>, List<T>>(
    lambda(() => new Window<T>()),
    lambda((window, element, out) => {
      window.items.add(element);
      window.hasUnseen = true;
      if (window.items.size() < size) return true;
      const wantsMore = window.show(out);
      window.items.subList(0, stride).clear();
      return wantsMore;
    }),
    lambda((window, out) => {
      if (window.hasUnseen && !out.isRejecting()) window.show(out);
    }),
  );
}

class Total<R> {
  constructor(public value: R) {}
}

function accumulating<T, R>(
  start: Supplier<R>,
  step: BiFunction<Super<R>, Super<T>, Extends<R>>,
  showsEach: boolean,
): Gatherer<T, unknown, R> {
  Objects._dereference(start);
  Objects._dereference(step);
  return Gatherer.ofSequential$whole<T, Total<R>, R>(
    lambda(() => new Total<R>(start.get())),
    lambda((total, element, out) => {
      total.value = step.apply(total.value, element);
      return !showsEach || out.push(total.value);
    }),
    lambda((total, out) => {
      if (!showsEach) out.push(total.value);
    }),
  );
}
