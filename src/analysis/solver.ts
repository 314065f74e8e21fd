/**
 * The one solver of reachability: a virtual call reaches what it selects on the classes that have instances. What it
 * reaches are methods, or the chunks of a script. Its users differ in their roots, and in what they read of each.
 */
import type { TypeSet } from "../ir/nodes.ts";
import { Instances } from "./instances.ts";
import type { Method, ProgramClass } from "./members.ts";
import type { Program } from "./program.ts";

export interface Graph<Node, Key> {
  /** Tells the solver what a node needs. It is called once for each, in the order in which they were reached. */
  read(node: Node): void;
  /** What a virtual call by that key runs on an instance of the class. */
  select(type: ProgramClass, key: Key): Node | null | undefined;
}

export class Solver<Node, Key> {
  readonly reached = new Set<Node>();
  readonly instances: Instances;
  readonly #unread: Node[] = [];
  readonly #waiting = new Set<Node>();
  /** The virtual calls that already wait for instances: by key, the receivers' types. */
  readonly #exactCalls = new Map<Key, Set<string>>();
  readonly #subtypeCalls = new Map<Key, Set<string>>();

  constructor(
    private readonly program: Program,
    private readonly graph: Graph<Node, Key>,
  ) {
    this.instances = new Instances(program);
  }

  /** Reads all that has been reached. After more is reached, it may run again. */
  run(): void {
    for (const node of this.#unread) this.graph.read(node);
    this.#unread.length = 0;
  }

  reach(node: Node): void {
    if (this.reached.has(node)) return;
    this.reached.add(node);
    this.#unread.push(node);
  }

  /** For code that cannot run without an instance of its class, although it is called directly. */
  reachWithInstanceOf(type: ProgramClass, node: Node): void {
    if (this.reached.has(node) || this.#waiting.has(node)) return;
    this.#waiting.add(node);
    this.instances.watch(type, () => this.reach(node));
  }

  /** Those that `reachWithInstanceOf` has not reached. */
  get waiting(): Node[] {
    return [...this.#waiting].filter((node) => !this.reached.has(node));
  }

  /** Only the first call with a key and a type of receiver counts. Its `onTarget` hears of each class, now or later. */
  dispatch(receivers: TypeSet, key: Key, onTarget?: (target: Node, receiver: ProgramClass) => void): void {
    const onInstance = (receiver: ProgramClass) => {
      const target = this.graph.select(receiver, key);
      if (!target) return;
      this.reach(target);
      onTarget?.(target, receiver);
    };
    for (const name of receivers.exactly) {
      if (!isFirst(this.#exactCalls, key, name)) continue;
      const type = this.program.classOf(name);
      this.instances.watch(type, (instance) => instance === type && onInstance(type));
    }
    for (const name of receivers.subtypesOf) {
      if (isFirst(this.#subtypeCalls, key, name)) this.instances.watch(this.program.classOf(name), onInstance);
    }
  }
}

function isFirst<Key>(seen: Map<Key, Set<string>>, key: Key, type: string): boolean {
  const types = seen.get(key) ?? new Set();
  if (types.has(type)) return false;
  seen.set(key, types.add(type));
  return true;
}

export const TO_STRING = "toString()";
/** Stands for the selector where JavaScript turns a value into a string, which runs Java only on our own objects. */
export const SHOWN_TO_SCRIPT = "";

/** The `select` of a graph of methods. */
export function selectMethod(program: Program, type: ProgramClass, selector: string): Method | null {
  if (selector !== SHOWN_TO_SCRIPT) return program.select(type, selector);
  return type.representation === "object" ? program.select(type, TO_STRING) : null;
}
