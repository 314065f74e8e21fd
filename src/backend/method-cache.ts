/**
 * What one development build keeps for the next: each method's bound body and its text. Both note the questions that
 * making them put to the program, and are used again only while the class is the same object and the answers hold.
 * Only the last build has a `Program` here, so memory does not grow from build to build.
 */
import { inspect } from "node:util";
import type { ProgramClass } from "../analysis/members.ts";
import { type Linker, Program } from "../analysis/program.ts";
import type { Uncaught } from "../analysis/start.ts";
import type { IrClass, Position } from "../ir/nodes.ts";
import type { ProgramInput } from "../ir/program.ts";
import type { Block } from "../ir/walk.ts";
import type { DevelopmentBuild } from "./development-build.ts";
import type { Piece } from "./piecewise-output.ts";
import type { Printed } from "./print.ts";

/** All that other code can tell of a class. One that has not changed stays the same object. */
interface Shape {
  readonly name: string;
  readonly members: string;
  readonly parents: readonly Shape[];
}

interface Binding {
  readonly requested: string;
  readonly position: Position;
  readonly answer: string | null;
}

/** In the order of asking, so that checking them loads no class that doing the work again would not. */
export type Answers = readonly (Shape | Binding)[];

export interface KeptMethod {
  readonly body: Block;
  readonly answers: Answers;
  /** By the form that the method is emitted in. */
  readonly pieces: Map<string, Piece>;
}

/** It serves one build at a time. */
export class MethodCache {
  /** The last build, if that succeeded. */
  last: DevelopmentBuild | null = null;
  methods = new WeakMap<IrClass, Map<string, KeptMethod>>();
  readonly members = new WeakMap<IrClass, string>();
  readonly shapes = new Map<string, Shape>();
  #setting = "";
  #target = "";

  /** Each build begins here. Null if it must be a whole one. */
  patch(input: ProgramInput): readonly Printed[] | null {
    const target = JSON.stringify([input.settings, input.entry]);
    if (target !== this.#target) {
      this.#target = target;
      this.last = null;
      this.methods = new WeakMap();
    }
    // A generator that is not loaded yet interrupts this, and the build then begins again.
    const last = this.last?.switchTo(input) ? this.last : null;
    this.last = null;
    const parts = last?.patch() ?? null;
    if (parts !== null) this.last = last;
    return parts;
  }

  /** Equal texts that are one object compare at once. */
  intern(setting: string): string {
    if (setting !== this.#setting) this.#setting = setting;
    return this.#setting;
  }
}

/** One build's use of the memory. */
export class DependencyTracker implements Linker {
  readonly program: Program;
  readonly #shapes = new Map<string, Shape>();
  readonly #bindings = new Map<string, Binding>();
  #asked: Set<ProgramClass | Binding> | null = null;

  constructor(
    readonly memory: MethodCache,
    public input: ProgramInput,
    uncaught: Uncaught,
  ) {
    const rebind = (requested: string, position: Position): string | null => {
      const binding = this.#rebind(requested, position);
      this.#asked?.add(binding);
      return binding.answer;
    };
    const classes = { load: (name: string) => this.input.classes.load(name) };
    this.program = new Program({ settings: input.settings, entry: input.entry, classes, rebind }, uncaught, this);
  }

  /** Makes the program ask another input from now on. Whether that gives the same answers to `GWT.create`. */
  switchTo(input: ProgramInput): boolean {
    this.input = input;
    return this.holds([...this.#bindings.values()]);
  }

  #rebind(requested: string, position: Position): Binding {
    const binding = { requested, position, answer: this.input.rebind(requested, position) };
    if (!this.#bindings.has(requested)) this.#bindings.set(requested, binding);
    return binding;
  }

  noteUse(type: ProgramClass): void {
    this.#asked?.add(type);
  }

  bodyOf(owner: ProgramClass, selector: string, bind: () => Block): Block {
    if (owner.ir === null) return bind();
    const methods = this.memory.methods.get(owner.ir) ?? new Map<string, KeptMethod>();
    const kept = methods.get(selector);
    if (kept !== undefined && this.holds(kept.answers)) return kept.body;
    const [body, answers] = this.record(() => {
      this.noteUse(owner);
      return bind();
    });
    // A body that met errors must meet them again.
    if (this.program.hasErrors) methods.delete(selector);
    else this.memory.methods.set(owner.ir, methods.set(selector, { body, answers, pieces: new Map() }));
    return body;
  }

  /** Only after its body has been asked for. */
  kept(owner: ProgramClass, selector: string): KeptMethod | undefined {
    return owner.ir === null ? undefined : this.memory.methods.get(owner.ir)?.get(selector);
  }

  record<Result>(work: () => Result): [Result, Answers] {
    const outer = this.#asked;
    const asked = new Set<ProgramClass | Binding>();
    this.#asked = asked;
    try {
      const result = work();
      this.#asked = null;
      return [result, Array.from(asked, (each) => ("requested" in each ? each : this.shapeOf(each)))];
    } finally {
      this.#asked = outer;
    }
  }

  holds(answers: Answers): boolean {
    for (const each of answers) {
      if ("requested" in each) {
        if (this.#rebind(each.requested, each.position).answer !== each.answer) return false;
      } else if (each !== (this.#shapes.get(each.name) ?? this.shapeOf(this.program.classOf(each.name)))) return false;
    }
    return true;
  }

  shapeOf(type: ProgramClass): Shape {
    const { name, ir, superclass, interfaces } = type;
    let shape = this.#shapes.get(name);
    if (shape !== undefined) return shape;
    const members = ir === null ? "" : (this.memory.members.get(ir) ?? membersOf(ir));
    if (ir !== null) this.memory.members.set(ir, members);
    const parents = superclass === null ? [] : [superclass, ...interfaces].map((parent) => this.shapeOf(parent));
    shape = this.memory.shapes.get(name);
    const isSame =
      shape?.members === members &&
      shape.parents.length === parents.length &&
      shape.parents.every((parent, index) => parent === parents[index]);
    if (shape === undefined || !isSame) shape = { name, members, parents };
    this.memory.shapes.set(name, shape);
    this.#shapes.set(name, shape);
    return shape;
  }
}

export function membersOf({ form, isOverlay, fields, methods }: IrClass): string {
  const named = methods.map(
    ({ selector, kind, body }) => `${selector} ${kind} ${kind === "initializer" ? !body?.length : body === null}`,
  );
  return [
    form,
    isOverlay,
    ...fields.map(
      ({ name, type, isStatic, constant }) =>
        `${name} ${type} ${isStatic} ${constant && inspect(constant.value, { maxStringLength: null })}`,
    ),
    ...named,
  ].join();
}
