/**
 * The one solver of reachability: a virtual call reaches what it selects on the classes that have instances. Its
 * users differ in their roots, and in what they read of each.
 */
import type { TypeSet } from "../ir/nodes.ts";
import { Instances } from "./instances.ts";
import type { Method, ProgramClass } from "./members.ts";
import type { Program } from "./program.ts";

type OnTarget = (target: Method, receiver: ProgramClass) => void;

export class Solver {
  readonly reached = new Set<Method>();
  readonly instances: Instances;
  readonly #unread: Method[] = [];
  readonly #waiting = new Set<Method>();
  /** The virtual calls that already wait for instances: by selector, the receivers' types. */
  readonly #exactCalls = new Map<string, Set<string>>();
  readonly #subtypeCalls = new Map<string, Set<string>>();

  constructor(
    private readonly program: Program,
    /** Tells the solver what a method needs. It is called once for each, in the order in which they were reached. */
    private readonly read: (method: Method) => void,
    /** Virtual calls reach no others. */
    private readonly admits: (method: Method) => boolean = () => true,
  ) {
    this.instances = new Instances(program);
  }

  /** Reads all that has been reached. After more is reached, it may run again. */
  run(): void {
    for (const method of this.#unread) this.read(method);
    this.#unread.length = 0;
  }

  reach(method: Method): void {
    const { size } = this.reached;
    if (this.reached.add(method).size > size) this.#unread.push(method);
  }

  /** As if these classes, which have no other subtypes, had never been heard of. */
  forget(types: ReadonlySet<ProgramClass>): void {
    const calls = [...this.#exactCalls.values(), ...this.#subtypeCalls.values()];
    for (const type of types) {
      this.instances.forget(type);
      for (const receivers of calls) receivers.delete(type.name);
    }
    for (const method of this.reached) if (types.has(method.owner)) this.reached.delete(method);
  }

  /** For code that cannot run without an instance of its class, although it is called directly. */
  reachWithInstanceOf(type: ProgramClass, method: Method): void {
    if (this.reached.has(method) || this.#waiting.has(method)) return;
    this.#waiting.add(method);
    this.instances.watch(type, () => this.reach(method));
  }

  /** Those that `reachWithInstanceOf` has not reached. */
  get waiting(): Method[] {
    return [...this.#waiting].filter((method) => !this.reached.has(method));
  }

  /** Only the first call with a selector and a type of receiver counts. Its `onTarget` hears of each class, now or later. */
  dispatch(receivers: TypeSet, selector: string, onTarget?: OnTarget): void {
    for (const name of receivers.exactly) {
      if (!isFirst(this.#exactCalls, selector, name)) continue;
      const type = this.program.classOf(name);
      if (this.instances.all.has(type)) this.#select(type, selector, onTarget);
      else this.instances.watch(type, (instance) => instance === type && this.#select(type, selector, onTarget));
    }
    for (const name of receivers.subtypesOf) {
      if (isFirst(this.#subtypeCalls, selector, name))
        this.instances.watch(this.program.classOf(name), (instance) => this.#select(instance, selector, onTarget));
    }
  }

  #select(receiver: ProgramClass, selector: string, onTarget: OnTarget | undefined): void {
    const target = selectMethod(this.program, receiver, selector);
    if (target === null || !this.admits(target)) return;
    this.reach(target);
    onTarget?.(target, receiver);
  }
}

function isFirst(seen: Map<string, Set<string>>, selector: string, type: string): boolean {
  const types = seen.get(selector) ?? new Set();
  if (types.has(type)) return false;
  seen.set(selector, types.add(type));
  return true;
}

export const TO_STRING = "toString()";
/** Stands for the selector where JavaScript turns a value into a string, which runs Java only on our own objects. */
export const SHOWN_TO_SCRIPT = "";

function selectMethod(program: Program, type: ProgramClass, selector: string): Method | null {
  if (selector !== SHOWN_TO_SCRIPT) return program.select(type, selector);
  return type.representation === "object" ? program.select(type, TO_STRING) : null;
}
