/**
 * Cuts an emitted script into the chunks that can move between files, and finds what each mentions. It reads the
 * JavaScript itself, so it misses nothing that helpers, descriptors and JSNI refer to.
 */
import type * as es from "estree";
import type { Method, ProgramClass } from "../../analysis/members.ts";
import type { TypeSet } from "../../ir/nodes.ts";
import type { EmittedProgram } from "../emit.ts";
import { declaredBy } from "../estree.ts";
import type { Output } from "../output.ts";

/** A declaration of the script, a class with its prototype, or one method on a prototype. */
export class Chunk {
  /** It cannot run without these. */
  readonly uses = new Set<Chunk>();
  /** Those of them that must be there when it is declared. */
  readonly usesAtLoad = new Set<Chunk>();
  readonly creates = new Set<ClassChunk>();
  readonly calls: VirtualCall[] = [];
  /** Also the classes that it only tests for. */
  readonly mentions = new Set<Variable>();
  /** What a function or a member is the code of. */
  method: Method | null = null;
  /** With these, only the running code knows which variable a name stands for. */
  hasWith = false;
  hasEval = false;
  /** Its index in the script. */
  place = 0;

  constructor(readonly nodes: readonly (es.Statement | es.Property)[]) {}
}

export class ClassChunk extends Chunk {
  parent: ClassChunk | null = null;
  /** By the node that is their name. */
  readonly members = new Map<es.Node, MemberChunk>();

  constructor(
    statements: readonly es.Statement[],
    readonly type: ProgramClass,
    readonly id: es.Identifier,
    /** Those of its prototype, as they will be printed. */
    readonly properties: es.Property[],
  ) {
    super(statements);
  }
}

export class MemberChunk extends Chunk {
  constructor(
    readonly property: es.Property,
    readonly holder: ClassChunk,
  ) {
    super([property]);
  }
}

export interface VirtualCall {
  readonly key: es.Node;
  /** Without them, any object may be the receiver. */
  readonly receivers: TypeSet | undefined;
}

/** A variable of the whole script. */
export interface Variable {
  readonly id: es.Identifier;
  readonly chunk: Chunk;
  /** JSNI makes a variable by assigning a name. A constant and a function never change. */
  readonly kind: "constant" | "field" | "jsni";
}

export class Chunks {
  /** In the order of the script, with each class's members after it. */
  readonly all: Chunk[] = [];
  /** What the script runs, and what else cannot leave it. */
  readonly roots = new Set<Chunk>();
  readonly classes = new Map<ProgramClass, ClassChunk>();
  /** Names are nodes that all their uses share. Only those that JSNI makes up go by their text. */
  readonly #variables = new Map<es.Identifier | string, Variable>();
  readonly #keys = new Set<es.Node>();
  readonly #memberNodes = new Set<es.Node>();

  constructor(out: Output, { statements, start, classes }: EmittedProgram) {
    const declarations = new Map(classes.declarations.map((each) => [each.statements[0], each]));
    const ofClasses = new Set(classes.declarations.flatMap((each) => each.statements));
    const starting = new Set(start);
    for (const statement of statements) {
      const declaration = declarations.get(statement);
      if (declaration === undefined && ofClasses.has(statement)) continue;
      if (declaration === undefined) {
        const chunk = this.#add(new Chunk([statement]));
        if (starting.has(statement) || declaredBy(statement).length === 0) this.roots.add(chunk);
        continue;
      }
      const { type, parent, properties } = declaration;
      const chunk = this.#add(new ClassChunk(declaration.statements, type, out.constructorOf(type), properties));
      chunk.parent = (parent && this.classes.get(parent)) ?? null;
      this.classes.set(type, chunk);
      for (const property of properties) {
        const method = classes.methodOf.get(property);
        // JavaScript calls `toString` without naming it.
        if (method === undefined || (property.key as es.Identifier).name === "toString") continue;
        const member = this.#add(new MemberChunk(property, chunk));
        member.method = method;
        member.uses.add(chunk);
        member.usesAtLoad.add(chunk);
        chunk.members.set(property.key, member);
        this.#keys.add(property.key);
        this.#memberNodes.add(property);
      }
    }
    for (const method of out.reach.methods.keys()) {
      const chunk = this.#variables.get(out.functionOf(method))?.chunk;
      if (chunk !== undefined) chunk.method = method;
    }
    for (const chunk of this.all) for (const node of chunk.nodes) this.#read(chunk, node, null, true);
    // They need the variables of JSNI under their own names, which only the first download has.
    for (const chunk of this.all) {
      const maySeeAny = chunk.hasEval && out.jsniVariables.size > 0;
      if (maySeeAny || (chunk.hasWith && [...chunk.mentions].some(({ kind }) => kind === "jsni")))
        this.roots.add(chunk);
    }
    // A helper that is called at load time needs the helpers that it calls.
    const isHelper = (chunk: Chunk) =>
      chunk.method === null && !(chunk instanceof ClassChunk) && chunk.nodes[0]?.type === "FunctionDeclaration";
    for (const { usesAtLoad } of this.all) {
      for (const used of usesAtLoad)
        if (isHelper(used)) for (const inner of used.uses) if (isHelper(inner)) usesAtLoad.add(inner);
    }
  }

  variableOf(node: es.Node): Variable | undefined {
    return node.type === "Identifier" ? this.#variables.get(node.isFree ? node.name : node) : undefined;
  }

  #add<Kind extends Chunk>(chunk: Kind): Kind {
    chunk.place = this.all.push(chunk) - 1;
    for (const node of chunk.nodes) {
      const isConstant = node.type !== "VariableDeclaration" || node.kind === "const";
      for (const id of declaredBy(node)) {
        if (id.isFree) this.roots.add(chunk);
        const kind = id.isFree ? "jsni" : isConstant ? "constant" : "field";
        this.#variables.set(id.isFree ? id.name : id, { id, chunk, kind });
      }
    }
    return chunk;
  }

  #read(chunk: Chunk, node: es.Node, parent: es.Node | null, isAtLoad: boolean): void {
    const { type } = node;
    if (type === "Identifier") {
      chunk.hasEval ||= node.isFree === true && node.name === "eval";
      this.#mention(chunk, node, parent, isAtLoad);
      return;
    }
    if (type === "Literal" || (type === "Property" && parent !== null && this.#memberNodes.has(node))) return;
    chunk.hasWith ||= type === "WithStatement";
    const runsAtLoad = isAtLoad && !type.includes("Function");
    for (const key in node) {
      const part: unknown = node[key as keyof es.Node];
      if (typeof part !== "object" || part === null || (key === "key" && type === "Property" && !node.computed))
        continue;
      if (Array.isArray(part)) {
        for (const each of part) if (each !== null) this.#read(chunk, each, node, runsAtLoad);
      } else if ("type" in part) this.#read(chunk, part as es.Node, node, runsAtLoad);
    }
  }

  #mention(chunk: Chunk, id: es.Identifier, parent: es.Node | null, isAtLoad: boolean): void {
    if (this.#keys.has(id))
      chunk.calls.push({ key: id, receivers: parent?.type === "MemberExpression" ? parent.receivers : undefined });
    const variable = this.variableOf(id);
    if (variable === undefined) return;
    chunk.mentions.add(variable);
    const used = variable.chunk;
    if (used instanceof ClassChunk) {
      if (isInstanceTest(parent) && parent.right === id) return;
      // A class names itself and its parent to set up its prototype.
      const isDeclaring = chunk instanceof ClassChunk && (isAtLoad || parent?.type === "FunctionDeclaration");
      if (!isDeclaring) chunk.creates.add(used);
    }
    if (used === chunk) return;
    chunk.uses.add(used);
    if (isAtLoad) chunk.usesAtLoad.add(used);
  }
}

export function isInstanceTest(node: es.Node | null): node is es.BinaryExpression {
  return node?.type === "BinaryExpression" && node.operator === "instanceof";
}
