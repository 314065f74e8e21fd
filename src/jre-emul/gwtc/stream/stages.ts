/** The intermediate operations of streams. */

import { Math } from "../../java/lang/Math.ts";
import type { Comparator } from "../../java/util/Comparator.ts";
import type { Function } from "../../java/util/function/Function.ts";
import type { Predicate } from "../../java/util/function/Predicate.ts";
import { HashSet } from "../../java/util/HashSet.ts";
import { sortStably } from "../util/stable-sort.ts";
import { Flow } from "./Flow.ts";
import type { Pipeline } from "./Pipeline.ts";
import { arrayFlow } from "./sources.ts";

abstract class Stage<S, T> extends Flow<T> {
  constructor(readonly source: Flow<S>) {
    super();
  }

  abandon(): void {
    this.source.abandon();
  }
}

export function mapped<S, T>(input: Flow<S>, mapper: Function<Super<S>, Extends<T>>): Flow<T> {
  return new (class extends Stage<S, T> {
    advance(): boolean {
      return this.source.advance() && this.emit(mapper.apply(this.source.value));
    }

    size(): double {
      return this.source.size();
    }

    expect(count: double): void {
      this.source.expect(count);
    }

    split(): Flow<T> | null {
      const part = this.source.split();
      return part === null ? null : mapped<S, T>(part, mapper);
    }
  })(input);
}

export function filtered<T>(input: Flow<T>, filter: Predicate<Super<T>>): Flow<T> {
  return new (class extends Stage<T, T> {
    advance(): boolean {
      while (this.source.advance()) if (filter.test(this.source.value)) return this.emit(this.source.value);
      return false;
    }
  })(input);
}

export function distinct<T>(input: Flow<T>): Flow<T> {
  const seen = new HashSet<T>();
  return filtered<T>(
    input,
    lambda((item) => seen.add(item)),
  );
}

export function takenWhile<T>(input: Flow<T>, test: Predicate<Super<T>>): Flow<T> {
  return new (class extends Stage<T, T> {
    private isOver: boolean = false;

    advance(): boolean {
      if (!this.isOver && this.source.advance() && test.test(this.source.value)) return this.emit(this.source.value);
      this.isOver = true;
      this.abandon();
      return false;
    }
  })(input);
}

export function droppedWhile<T>(input: Flow<T>, test: Predicate<Super<T>>): Flow<T> {
  return new (class extends Stage<T, T> {
    private hasBegun: boolean = false;

    advance(): boolean {
      while (this.source.advance()) {
        if (!this.hasBegun && test.test(this.source.value)) continue;
        this.hasBegun = true;
        return this.emit(this.source.value);
      }
      return false;
    }
  })(input);
}

export function sliced<T>(input: Flow<T>, skip: double, limit: double): Flow<T> {
  input.expect(skip + limit);
  return new (class extends Stage<T, T> {
    private toSkip: double = skip;
    private left: double = limit;

    advance(): boolean {
      if (this.left === 0) {
        this.abandon();
        return false;
      }
      for (; this.toSkip > 0; this.toSkip--) if (!this.source.advance()) return false;
      this.left--;
      return this.source.advance() && this.emit(this.source.value);
    }

    size(): double {
      const size = this.source.size();
      return size < 0 ? size : Math.max(0.0, Math.min(size - this.toSkip, this.left));
    }

    expect(count: double): void {
      this.source.expect(skip + count);
    }
  })(input);
}

export function sorted<T>(input: Flow<T>, order: Comparator<Super<T>> | null): Flow<T> {
  return new (class extends Flow<T> {
    private result: Flow<T> | null = null;

    advance(): boolean {
      if (this.result === null) {
        const items = input.drain();
        sortStably<T>(items as unknown as T[], 0, items.length(), order);
        this.result = arrayFlow<T>(items);
      }
      return this.result.advance() && this.emit(this.result.value);
    }

    size(): double {
      return this.result === null ? input.size() : this.result.size();
    }
  })();
}

/** Each inner stream is closed after its use. A null one counts as empty. */
export function flattened<S, T>(input: Flow<S>, mapper: Function<S, Pipeline<T, unknown> | null>): Flow<T> {
  return new (class extends Stage<S, T> {
    private stream: Pipeline<T, unknown> | null = null;
    private inner: Flow<T> | null = null;

    advance(): boolean {
      while (this.inner === null || !this.inner.advance()) {
        this.closeInner();
        if (!this.source.advance()) return false;
        this.stream = mapper.apply(this.source.value);
        if (this.stream !== null) this.inner = this.stream._take();
      }
      return this.emit(this.inner.value);
    }

    abandon(): void {
      if (this.inner !== null) this.inner.abandon();
      this.closeInner();
      this.source.abandon();
    }

    private closeInner(): void {
      if (this.inner === null) return;
      this.inner = null;
      this.stream!.close();
    }
  })(input);
}
