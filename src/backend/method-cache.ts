/**
 * What one development build keeps for the next: each method's summary, its specialized body and its text. Both note the questions that
 * making them put to the program, and are used again only while the class is the same object and the answers hold.
 * Only the last build has a `Program` here, so memory does not grow from build to build.
 */

import type { Method, ProgramClass } from "../analysis/members.ts";
import type { Facts, Observer, Program } from "../analysis/program.ts";
import { membersOf } from "../analysis/revision.ts";
import type { IrClass, IrMethod, MethodReference } from "../ir/nodes.ts";
import type { Settings } from "../ir/program.ts";
import type { Summary } from "../ir/summary.ts";
import { isReference, leafOf } from "../ir/types.ts";
import type { Block } from "../ir/walk.ts";
import type { DevelopmentBuild } from "./development-build.ts";
import type { Piece } from "./piecewise-output.ts";

/** All that other code can tell of a class. One that has not changed stays the same object. */
interface Shape {
  readonly name: string;
  readonly members: string;
  readonly parents: readonly Shape[];
}

interface Binding {
  readonly requested: string;
  readonly answer: string | null;
}

export type Answers = readonly (Shape | Binding)[];

export interface KeptMethod {
  readonly body: Block;
  readonly answers: Answers;
  /** By the form that the method is emitted in. */
  readonly pieces: Map<string, Piece>;
}

/** It serves one build at a time. */
export class MethodCache {
  /** The last build that succeeded. */
  last: DevelopmentBuild | null = null;
  /** The next build must not start from that one. */
  skipsLast = false;
  methods = new WeakMap<IrClass, Map<string, KeptMethod>>();
  readonly members = new WeakMap<IrClass, string>();
  readonly shapes = new Map<string, Shape>();
  summaries = new WeakMap<IrMethod, Summary>();
  #setting = "";
  #target = "";
  #facts = "";

  /** Each build begins here. It gives the last one, if that had the same entry and settings. */
  begin(entry: MethodReference, settings: Settings): DevelopmentBuild | null {
    const target = JSON.stringify([settings, entry]);
    const last = this.skipsLast ? null : this.last;
    this.skipsLast = false;
    if (target === this.#target) return last;
    this.last = null;
    this.#target = target;
    this.methods = new WeakMap();
    this.summaries = new WeakMap();
    return null;
  }

  /** Every body depends on these. */
  assume(facts: Facts): void {
    const text = JSON.stringify(facts);
    if (text !== this.#facts) this.methods = new WeakMap();
    this.#facts = text;
  }

  /** Equal texts that are one object compare at once. */
  intern(setting: string): string {
    if (setting !== this.#setting) this.#setting = setting;
    return this.#setting;
  }
}

/** Records what one build's work asks of its program, and tells whether the answers of an earlier one still hold. */
export class DependencyTracker implements Observer {
  readonly #shapes = new Map<string, Shape>();
  /** Classes, and the names of those that were requested. */
  #asked: Set<ProgramClass | string> | null = null;

  constructor(
    readonly cache: MethodCache,
    readonly program: Program,
  ) {
    this.program.observer = this;
    cache.assume(this.program.facts);
  }

  /** Call it when the program has taken other versions of classes. */
  forgetShapes(): void {
    this.#shapes.clear();
  }

  noteClass(type: ProgramClass): void {
    this.#asked?.add(type);
  }

  noteRequest(requested: string): void {
    this.#asked?.add(requested);
  }

  bodyOf({ owner, selector }: Method, specialize: () => Block): Block {
    if (owner.ir === null) return specialize();
    const methods = this.cache.methods.get(owner.ir) ?? new Map<string, KeptMethod>();
    const kept = methods.get(selector);
    if (kept !== undefined && this.holds(kept.answers)) return kept.body;
    const [body, answers] = this.record(() => {
      this.noteClass(owner);
      return specialize();
    });
    this.cache.methods.set(owner.ir, methods.set(selector, { body, answers, pieces: new Map() }));
    return body;
  }

  /** It is that of the method's present body. */
  kept(method: Method): KeptMethod | undefined {
    const { owner, selector, body } = method;
    const kept = owner.ir === null ? undefined : this.cache.methods.get(owner.ir)?.get(selector);
    return kept?.body === body ? kept : undefined;
  }

  record<Result>(work: () => Result): [Result, Answers] {
    const outer = this.#asked;
    const asked = new Set<ProgramClass | string>();
    this.#asked = asked;
    try {
      const result = work();
      this.#asked = null;
      return [
        result,
        Array.from(asked, (each) =>
          typeof each === "string" ? { requested: each, answer: this.program.answerTo(each) } : this.shapeOf(each),
        ),
      ];
    } finally {
      this.#asked = outer;
    }
  }

  holds(answers: Answers): boolean {
    for (const each of answers) {
      if ("requested" in each) {
        if (this.program.input.answerTo(each.requested) !== each.answer) return false;
      } else if (each !== (this.#shapes.get(each.name) ?? this.#shapeIfLinked(each.name))) return false;
    }
    return true;
  }

  #shapeIfLinked(name: string): Shape | null {
    const { program } = this;
    const leaf = leafOf(name);
    const isLinked = !isReference(leaf) || program.hasLoaded(leaf) || program.input.classNamed(leaf)?.origin === "jre";
    return isLinked ? this.shapeOf(program.classOf(name)) : null;
  }

  shapeOf(type: ProgramClass): Shape {
    const { name, ir, superclass, interfaces } = type;
    let shape = this.#shapes.get(name);
    if (shape !== undefined) return shape;
    const members = ir === null ? "" : (this.cache.members.get(ir) ?? membersOf(ir));
    if (ir !== null) this.cache.members.set(ir, members);
    const parents = superclass === null ? [] : [superclass, ...interfaces].map((parent) => this.shapeOf(parent));
    shape = this.cache.shapes.get(name);
    const isSame =
      shape?.members === members &&
      shape.parents.length === parents.length &&
      shape.parents.every((parent, index) => parent === parents[index]);
    if (shape === undefined || !isSame) shape = { name, members, parents };
    this.cache.shapes.set(name, shape);
    this.#shapes.set(name, shape);
    return shape;
  }
}
