/**
 * Cuts an emitted script into the units that can move between files, and finds what each mentions. It reads the
 * JavaScript itself, so it misses nothing that helpers, descriptors and JSNI refer to.
 */
import type * as es from "estree";
import type { TypeSet } from "../../ir/nodes.ts";
import type { Method, ProgramClass } from "../../optimizer/members.ts";
import type { EmittedProgram } from "../emit.ts";
import type { Output } from "../output.ts";

/** A declaration of the script, a class with its prototype, or one method on a prototype. */
export class Unit {
  /** It cannot run without these. */
  readonly uses = new Set<Unit>();
  /** Those of them that must be there when it is declared. */
  readonly usesAtLoad = new Set<Unit>();
  readonly creates = new Set<ClassUnit>();
  readonly calls: VirtualCall[] = [];
  /** Also the classes that it only tests for. */
  readonly mentions = new Set<Variable>();
  /** What a function or a member is the code of. */
  method: Method | null = null;
  /** With these, only the running code knows which variable a name stands for. */
  hasWith = false;
  hasEval = false;

  constructor(readonly nodes: readonly (es.Statement | es.Property)[]) {}
}

export class ClassUnit extends Unit {
  parent: ClassUnit | null = null;
  /** By the node that is their name. */
  readonly members = new Map<es.Node, MemberUnit>();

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

export class MemberUnit extends Unit {
  constructor(
    readonly property: es.Property,
    readonly holder: ClassUnit,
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
  readonly unit: Unit;
  /** JSNI makes a variable by assigning a name. A constant and a function never change. */
  readonly kind: "constant" | "field" | "jsni";
}

export class Units {
  /** In the order of the script, with each class's members after it. */
  readonly all: Unit[] = [];
  /** What the script runs, and what else cannot leave it. */
  readonly roots = new Set<Unit>();
  readonly classes = new Map<ProgramClass, ClassUnit>();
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
        const unit = this.#add(new Unit([statement]));
        if (starting.has(statement) || declaredBy(statement).length === 0) this.roots.add(unit);
        continue;
      }
      const { type, parent, properties } = declaration;
      const unit = this.#add(new ClassUnit(declaration.statements, type, out.constructorOf(type), properties));
      unit.parent = (parent && this.classes.get(parent)) ?? null;
      this.classes.set(type, unit);
      for (const property of properties) {
        const method = classes.methodOf.get(property);
        // JavaScript calls `toString` without naming it.
        if (method === undefined || (property.key as es.Identifier).name === "toString") continue;
        const member = this.#add(new MemberUnit(property, unit));
        member.method = method;
        member.uses.add(unit);
        member.usesAtLoad.add(unit);
        unit.members.set(property.key, member);
        this.#keys.add(property.key);
        this.#memberNodes.add(property);
      }
    }
    for (const method of out.reach.methods.keys()) {
      const unit = this.#variables.get(out.functionOf(method))?.unit;
      if (unit !== undefined) unit.method = method;
    }
    for (const unit of this.all) for (const node of unit.nodes) this.#read(unit, node, null, true);
    // They need the variables of JSNI under their own names, which only the first download has.
    for (const unit of this.all) {
      const maySeeAny = unit.hasEval && out.jsniVariables.size > 0;
      if (maySeeAny || (unit.hasWith && [...unit.mentions].some(({ kind }) => kind === "jsni"))) this.roots.add(unit);
    }
    // A helper that is called at load time needs the helpers that it calls.
    const isHelper = (unit: Unit) =>
      unit.method === null && !(unit instanceof ClassUnit) && unit.nodes[0]?.type === "FunctionDeclaration";
    for (const { usesAtLoad } of this.all) {
      for (const used of usesAtLoad)
        if (isHelper(used)) for (const inner of used.uses) if (isHelper(inner)) usesAtLoad.add(inner);
    }
  }

  variableOf(node: es.Node): Variable | undefined {
    return node.type === "Identifier" ? this.#variables.get(node.isFree ? node.name : node) : undefined;
  }

  #add<Kind extends Unit>(unit: Kind): Kind {
    this.all.push(unit);
    for (const node of unit.nodes) {
      const isConstant = node.type !== "VariableDeclaration" || node.kind === "const";
      for (const id of declaredBy(node)) {
        if (id.isFree) this.roots.add(unit);
        const kind = id.isFree ? "jsni" : isConstant ? "constant" : "field";
        this.#variables.set(id.isFree ? id.name : id, { id, unit, kind });
      }
    }
    return unit;
  }

  #read(unit: Unit, node: es.Node, parent: es.Node | null, isAtLoad: boolean): void {
    if (parent !== null && this.#memberNodes.has(node)) return;
    unit.hasWith ||= node.type === "WithStatement";
    if (node.type === "Identifier") {
      unit.hasEval ||= node.isFree === true && node.name === "eval";
      this.#mention(unit, node, parent, isAtLoad);
      return;
    }
    const runsAtLoad = isAtLoad && !node.type.includes("Function");
    for (const [key, value] of Object.entries(node)) {
      if (key === "key" && node.type === "Property" && !node.computed) continue;
      for (const child of Array.isArray(value) ? value : [value]) {
        if (typeof child === "object" && child !== null && "type" in child) this.#read(unit, child, node, runsAtLoad);
      }
    }
  }

  #mention(unit: Unit, id: es.Identifier, parent: es.Node | null, isAtLoad: boolean): void {
    if (this.#keys.has(id))
      unit.calls.push({ key: id, receivers: parent?.type === "MemberExpression" ? parent.receivers : undefined });
    const variable = this.variableOf(id);
    if (variable === undefined) return;
    unit.mentions.add(variable);
    const used = variable.unit;
    if (used instanceof ClassUnit) {
      if (isInstanceTest(parent) && parent.right === id) return;
      // A class names itself and its parent to set up its prototype.
      const isDeclaring = unit instanceof ClassUnit && (isAtLoad || parent?.type === "FunctionDeclaration");
      if (!isDeclaring) unit.creates.add(used);
    }
    if (used === unit) return;
    unit.uses.add(used);
    if (isAtLoad) unit.usesAtLoad.add(used);
  }
}

export function isInstanceTest(node: es.Node | null): node is es.BinaryExpression {
  return node?.type === "BinaryExpression" && node.operator === "instanceof";
}

export function declaredBy(node: es.Node): es.Identifier[] {
  if (node.type === "FunctionDeclaration") return [node.id];
  if (node.type !== "VariableDeclaration") return [];
  return node.declarations.flatMap(({ id }) => (id.type === "Identifier" ? [id] : []));
}
