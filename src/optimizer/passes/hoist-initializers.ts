/**
 * Runs at the start of the program each class initializer whose moment nothing can observe: it cannot fail or loop,
 * and it touches only its own class's fields and the objects that it makes. Its class then needs no initializing.
 */
import { evaluate, staticCall } from "../../ir/build.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import { isReference, STRING } from "../../ir/types.ts";
import { type Block, walk } from "../../ir/walk.ts";
import { ownEffects, READS, THROWS, WRITES } from "../effects.ts";
import type { Field, Method, ProgramClass } from "../members.ts";
import type { Program } from "../program.ts";
import { calleesFirst, type Reach } from "../reachability.ts";

/** How many calls are followed for one initializer. */
const MOST_CALLS = 5000;

/** Whether it hoisted any. */
export function hoistInitializers(program: Program, reach: Reach): boolean {
  const before = program.setup.body;
  for (const method of calleesFirst(reach)) {
    if (method.kind !== "initializer") continue;
    foldLeadingConstants(method, program);
    const assigned = new Inspection(method.owner, program, reach).assignedBeforeRead(method.body);
    if (assigned === null) continue;
    for (const field of assigned) field.isAssignedAtStart = true;
    program.dropInitializer(method);
    program.setup.body = [...program.setup.body, evaluate(staticCall(method.reference, "void", []))];
  }
  return program.setup.body !== before;
}

function ownStore(node: Statement | undefined, owner: ProgramClass) {
  return node?.kind === "evaluate" && node.value.kind === "setStatic" && node.value.field.owner === owner.name
    ? node.value
    : null;
}

/** Nothing can see a field before its class's initializer begins, so what that stores first is the initial value. */
function foldLeadingConstants(initializer: Method, program: Program): void {
  let count = 0;
  for (; ; count++) {
    const store = ownStore(initializer.body[count], initializer.owner);
    if (store?.value.kind !== "literal") break;
    const field = program.field(store.field);
    field.initialValue = { ...store.value, type: field.type };
  }
  if (count > 0) initializer.body = initializer.body.slice(count);
}

class Inspection {
  #isSafe = true;
  #calls = 0;
  /** It holds an object of another class's, whose state may differ by the JVM's moment. */
  #hasSharedObject = false;
  #usesOtherObjects = false;
  readonly #read = new Set<Field>();
  readonly #active = new Set<Method>();

  constructor(
    private readonly owner: ProgramClass,
    private readonly program: Program,
    private readonly reach: Reach,
  ) {}

  /** Null if the initializer must keep its moment. */
  assignedBeforeRead(body: Block): Field[] | null {
    const assigned: Field[] = [];
    for (const statement of body) {
      this.#inspect([statement], null);
      if (!this.#isSafe) return null;
      const store = ownStore(statement, this.owner);
      const field = store && this.program.field(store.field);
      if (field !== null && !this.#read.has(field)) assigned.push(field);
    }
    return this.#hasSharedObject && this.#usesOtherObjects ? null : assigned;
  }

  #inspect(body: Block, method: Method | null): void {
    walk(
      body,
      (node) => {
        this.#isSafe &&= this.#allows(node, method?.kind === "constructor");
      },
      ({ kind }) => {
        this.#isSafe &&=
          kind !== "loop" && kind !== "throw" && kind !== "try" && (kind !== "return" || method !== null);
      },
    );
  }

  #allows(node: Expression, isInConstructor: boolean): boolean {
    const { program, owner } = this;
    switch (node.kind) {
      case "setStatic":
        return node.field.owner === owner.name;
      case "getStatic":
        return this.#allowsRead(program.field(node.field));
      case "initializeClass":
        return node.name === owner.name || program.initializerOf(program.classOf(node.name)) === null;
      case "call":
        return node.dispatch !== "virtual" && !node.nullCheck && this.#allowsCall(program.method(node.method));
      case "new":
        return this.#allowsCall(program.method(node.method));
      case "script":
        this.#usesOtherObjects ||= node.args.some(({ type }) => isReference(type));
        return node.effect !== "writes";
      default: {
        const effects = ownEffects(node, program);
        const isOnNewObject = isInConstructor && "receiver" in node && node.receiver?.kind === "this";
        this.#usesOtherObjects ||= (effects & (READS | WRITES)) !== 0 && !isOnNewObject;
        return (effects & THROWS) === 0;
      }
    }
  }

  #allowsRead(field: Field): boolean {
    if (field.owner === this.owner) return this.#read.add(field).size > 0;
    this.#hasSharedObject ||= isReference(field.type) && field.type !== STRING;
    return (this.reach.writtenFields.get(field) ?? 0) === (field.isAssignedAtStart ? 1 : 0);
  }

  #allowsCall(method: Method): boolean {
    if (this.#active.has(method) || ++this.#calls > MOST_CALLS) return false;
    this.#active.add(method);
    this.#inspect(method.body, method);
    this.#active.delete(method);
    return this.#isSafe;
  }
}
