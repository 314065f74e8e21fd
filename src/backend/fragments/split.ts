/**
 * Makes the statements of each file of a split program. The files share one object. A file puts on it what others
 * mention, and takes from it at once what earlier files have declared. A static field that several files use lives
 * there, and what a later file declares is looked up there at each use.
 */

import type * as es from "estree";
import { interned } from "../../collections/interned.ts";
import { emitProgram } from "../emit.ts";
import {
  array,
  assign,
  call,
  comma,
  constant,
  copyTree,
  declaredBy,
  element,
  functionExpression,
  identifier,
  type Js,
  literal,
  logical,
  member,
  object,
  property,
  returning,
  statement,
  unary,
  variables,
} from "../estree.ts";
import type { Output } from "../output.ts";
import { spellOutShorthand } from "../snippet.ts";
import { type Chunk, Chunks, ClassChunk, isInstanceTest, MemberChunk, type Variable } from "./chunks.ts";
import { type Fragment, type Plan, planFragments } from "./plan.ts";

/** The linker supplies these: the first to a fragment, the second to the first download. */
export const SHARED = "$gwtcShared";
export const LOAD_FRAGMENTS = "$gwtcLoadFragments";
/** The library calls it with a callback. */
const LOAD_CODE = "$gwtcLoadCode";
/** It finds the fragments of a name through this property of the shared object. */
const PREFETCHING = { owner: "com.google.gwt.core.client.prefetch.RunAsyncCode", key: "code named" };

export interface ScriptFile {
  readonly name: string;
  readonly body: es.Statement[];
}

export interface ScriptFiles {
  /** The first download, and then the fragments by their numbers. */
  readonly files: readonly ScriptFile[];
  /** The variables that several files mention. */
  readonly shared: ReadonlySet<es.Identifier>;
}

/** What a file calls the shared object. */
export function sharedObject({ names }: Output): es.Identifier {
  return names.style === "obf" ? names.global(SHARED, () => SHARED) : identifier(SHARED);
}

export function emitFragments(out: Output): ScriptFiles {
  out.names.reserve({ free: [SHARED, LOAD_FRAGMENTS, LOAD_CODE, "Object"], bound: [], properties: [] });
  const numbersKey = out.names.property("fragments of", () => "fragments");
  const emitted = emitProgram(out);
  const chunks = new Chunks(out, emitted);
  const plan = planFragments(out, chunks);
  const used = new Set(plan.homes.values());
  const fragments = [...new Set([plan.leftovers, ...plan.points.values()])].filter((each) => used.has(each));
  if (fragments.length === 0)
    return { files: [{ name: plan.initial.name, body: emitted.statements }], shared: new Set() };

  const named = new Map<string, number[]>();
  for (const [onSuccess, own] of plan.points) {
    const wanted = plan.homes.get(onSuccess) === plan.initial ? [] : [plan.leftovers, own];
    const numbers = fragments.flatMap((each, number) => (wanted.includes(each) ? [number] : []));
    onSuccess.holder.properties.push(property(numbersKey, array(numbers.map(literal))));
    if (numbers.length > 0) named.set(own.name, numbers);
  }
  const splitter = new Splitter(out, chunks, plan);
  const files = [plan.initial, ...fragments].map((fragment) => ({ fragment, body: splitter.declare(fragment) }));
  const finished = files.map(({ fragment, body }) => {
    const exports = splitter.exportsOf(fragment);
    const exported = assignAll(sharedObject(out), exports);
    if (fragment !== plan.initial) {
      const end = exports.length === 0 ? [] : [statement(exported)];
      return { name: fragment.name, body: [...splitter.importsOf(fragment), ...body, ...end] };
    }
    // The start declares constants too, so the names are handed over only when it asks for a fragment.
    const numbers = member(identifier("callback"), numbersKey);
    const load = out.js`callback => ${identifier(LOAD_FRAGMENTS)}(${numbers} ?? [], ${exported})`;
    const shared = object(splitter.jsniVariables().flatMap(accessors));
    const prefetches = out.program.hasLoaded(PREFETCHING.owner);
    const loader = prefetches ? withNames(out, load, numbersKey, named) : load;
    const preface = [variables("const", [[sharedObject(out), shared]]), constant(identifier(LOAD_CODE), loader)];
    // Its JSNI knows the object by the long name.
    if (prefetches && out.names.style === "obf") preface.push(constant(identifier(SHARED), sharedObject(out)));
    return { name: fragment.name, body: [...preface, ...body] };
  });
  return { files: finished, shared: new Set([sharedObject(out), ...splitter.sharedNames()]) };
}

/** Wraps the function that loads a callback's code, so that `RunAsyncCode` can load by name, and ask what is there. */
function withNames(
  out: Output,
  load: Js,
  numbersKey: es.Identifier,
  named: ReadonlyMap<string, readonly number[]>,
): Js {
  const table = array([...named].map(([name, numbers]) => array([literal(name), array(numbers.map(literal))])));
  const numbers = member(identifier("callback"), numbersKey);
  const standIn = object([property(numbersKey, identifier("numbers"))]);
  return out.js`((loadCode, table, arrived) => {
    const noting = (callback) => loadCode(callback).then((missing) => {
      if (!missing) for (const number of ${numbers} ?? []) arrived[number] = true;
      return missing;
    });
    ${element(sharedObject(out), literal(PREFETCHING.key))} = (name) => {
      const numbers = table.find((row) => row[0] === name)?.[1] ?? [];
      return { numbers: numbers, isLoaded: numbers.every((number) => arrived[number]), load: () => noting(${standIn}) };
    };
    return noting;
  })(${load}, ${table}, [])`;
}

function assignAll(target: Js, properties: es.Property[]): Js {
  return call(member(identifier("Object"), "assign"), target, object(properties));
}

function shorthand({ id }: Variable): es.AssignmentProperty {
  return { ...property(id, id), value: id, kind: "init", method: false, shorthand: true };
}

function accessors({ id }: Variable): es.Property[] {
  const value = identifier(`${id.name}$`);
  return [
    { ...property(id.name, functionExpression([], [returning(id)])), kind: "get", method: false },
    { ...property(id.name, functionExpression([value], [statement(assign(id, value))])), kind: "set", method: false },
  ];
}

class Splitter {
  /** The variables that another file than their own mentions. */
  readonly #crossing = new Set<Variable>();
  readonly #imports = new Map<Fragment, Set<Variable>>();

  constructor(
    private readonly out: Output,
    private readonly chunks: Chunks,
    private readonly plan: Plan,
  ) {
    for (const [chunk, home] of plan.homes) {
      for (const variable of chunk.mentions) {
        if (plan.homes.get(variable.chunk) === home) continue;
        this.#crossing.add(variable);
        if (!this.#isLookedUp(variable, home)) interned(this.#imports, home, () => new Set()).add(variable);
      }
    }
  }

  importsOf(fragment: Fragment): es.Statement[] {
    const properties = this.#inOrder(this.#imports.get(fragment) ?? []).map(shorthand);
    if (properties.length === 0) return [];
    const id: es.Pattern = { type: "ObjectPattern", properties };
    const declarations = [{ type: "VariableDeclarator", id, init: sharedObject(this.out) } as const];
    return [{ type: "VariableDeclaration", kind: "const", declarations }];
  }

  exportsOf(fragment: Fragment): es.Property[] {
    return this.#inOrder(this.#crossing)
      .filter(({ chunk, kind }) => kind === "constant" && this.plan.homes.get(chunk) === fragment)
      .map(shorthand);
  }

  sharedNames(): es.Identifier[] {
    return [...this.#crossing].map(({ id }) => id);
  }

  /** Those that fragments use. They stay variables of the first download. */
  jsniVariables(): Variable[] {
    return [...this.#crossing].filter(({ kind }) => kind === "jsni");
  }

  declare(fragment: Fragment): es.Statement[] {
    const { homes } = this.plan;
    const added = new Map<ClassChunk, es.Property[]>();
    const statements: es.Statement[] = [];
    for (const chunk of this.chunks.all) {
      if (homes.get(chunk) !== fragment) continue;
      if (chunk instanceof MemberChunk) {
        if (homes.get(chunk.holder) !== fragment)
          interned(added, chunk.holder, () => []).push(this.#rewrite(chunk.property, [chunk], fragment));
        continue;
      }
      const members = chunk instanceof ClassChunk ? this.#keepMembers(chunk, fragment) : [];
      for (const node of chunk.nodes as es.Statement[]) {
        const isShared = declaredBy(node).some((id) => this.#livesOnObject(this.chunks.variableOf(id)));
        const parts = isShared && node.type === "VariableDeclaration" ? this.#declareOnObject(node) : [node];
        statements.push(...parts.map((part) => this.#rewrite(part, [chunk, ...members], fragment)));
      }
    }
    const extensions = [...added].map(([{ id }, properties]) => {
      // Its class is in an earlier file, but the member need not mention it.
      const variable = this.chunks.variableOf(id) as Variable;
      this.#crossing.add(variable);
      return statement(assignAll(member(this.#sharedPlace(variable), "prototype"), properties));
    });
    return [...statements, ...extensions];
  }

  /** Takes the members that are in other files off the prototype. */
  #keepMembers({ members, properties }: ClassChunk, fragment: Fragment): Chunk[] {
    const kept: Chunk[] = [];
    for (const each of members.values()) {
      if (this.plan.homes.get(each) === fragment) kept.push(each);
      else properties.splice(properties.indexOf(each.property), 1);
    }
    return kept;
  }

  /** That of their declarations, which their names follow. */
  #inOrder(variables: Iterable<Variable>): Variable[] {
    return [...variables].sort((one, other) => one.chunk.place - other.chunk.place);
  }

  #sharedPlace({ id }: Variable): es.MemberExpression {
    return member(sharedObject(this.out), id);
  }

  #livesOnObject(variable: Variable | undefined): boolean {
    return variable?.kind === "field" && this.#crossing.has(variable);
  }

  #isLookedUp(variable: Variable | undefined, from: Fragment): variable is Variable {
    if (variable === undefined) return false;
    const home = this.plan.homes.get(variable.chunk);
    if (variable.kind === "jsni") return home !== from;
    return this.#livesOnObject(variable) || home === undefined || (home !== from && !from.earlier.has(home));
  }

  #declareOnObject(node: es.VariableDeclaration): es.Statement[] {
    return node.declarations.map((each) => {
      if (!this.#livesOnObject(this.chunks.variableOf(each.id))) return { ...node, declarations: [each] };
      const store = assign(each.id as es.Identifier, each.init ?? unary("void", literal(0)));
      return { ...statement(store), origin: node.origin };
    });
  }

  #rewrite<Node extends es.Node>(root: Node, chunks: readonly Chunk[], from: Fragment): Node {
    if (!chunks.some(({ mentions }) => [...mentions].some((each) => this.#isLookedUp(each, from)))) return root;
    const isLookedUp = (node: es.Node) => this.#isLookedUp(this.chunks.variableOf(node), from);
    const replace = (node: es.Node) => {
      const variable = this.chunks.variableOf(node);
      if (this.#isLookedUp(variable, from)) return this.#sharedPlace(variable);
      // A copy would keep its text when the globals are named anew.
      return node.type === "Identifier" ? node : undefined;
    };
    return copyTree(root, replace, (copy) => {
      spellOutShorthand(copy);
      if (copy.type === "CallExpression" && isLookedUp(copy.callee)) {
        // The function must not get the object as its `this`.
        copy.callee = comma([literal(0)], copy.callee as Js);
      } else if (isInstanceTest(copy) && isLookedUp(copy.right)) {
        if (this.chunks.variableOf(copy.right)?.chunk instanceof ClassChunk)
          copy.right = logical("??", copy.right, functionExpression([], []));
      }
    });
  }
}
