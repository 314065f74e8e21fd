/**
 * Works out which classes, constants and nulls can reach each local, field and result of the whole program. It starts
 * from nothing and finds the methods as it goes, so what cannot run adds nothing. All that is stored in arrays or
 * handed to the JRE's JavaScript is one pool.
 */

import { interned } from "../../collections/interned.ts";
import type { Expression, ExpressionOf, IrType, Local, StatementOf } from "../../ir/nodes.ts";
import { componentOf, isArray, isReference, leafOf, OBJECT, parameterTypesOf } from "../../ir/types.ts";
import { type Block, isLeaf, mapOperands, mapParts } from "../../ir/walk.ts";
import { assignedFirst } from "../construction.ts";
import { type Features, ImplicitUses, type UseListener } from "../implicit-uses.ts";
import type { Instances } from "../instances.ts";
import { typeSetOf } from "../instances.ts";
import { type Field, isOverlay, lineageOf, type Method, type ProgramClass } from "../members.ts";
import type { Program } from "../program.ts";
import { SHOWN_TO_SCRIPT, Solver } from "../solver.ts";
import { type Fact, FlowGraph, NATIVE, NULL_FACT, VARIES, Values } from "./graph.ts";

export interface Flow {
  readonly graph: FlowGraph;
  readonly methods: ReadonlyMap<Method, MethodFlow>;
  /** What virtual calls run. */
  readonly dispatched: ReadonlySet<Method>;
  readonly instances: Instances;
  readonly features: Features;
  valuesOf(node: Expression, within: MethodFlow): Values;
}

export interface MethodFlow {
  readonly self: Values;
  readonly parameters: readonly Values[];
  readonly result: Values;
  readonly locals: Map<Local, Values>;
  /** The values of those expressions that have a set of their own. Most methods need neither map. */
  own: Map<Expression, Values> | null;
  virtualCalls: Map<Expression, VirtualCall> | null;
}

/** One call, or all the calls of one method on every subtype of one type. */
export interface VirtualCall {
  readonly receivers: Values;
  readonly args: readonly Values[];
  readonly result: Values;
  readonly targets: Set<Method>;
  readonly shared: VirtualCall[];
}

/** JavaScript that surely makes a new object. */
const CREATION = /^(\[(\$0)?\]|new \w+\([^()]*\)|Array\(\$0\)(\.fill\(null\))?)$/;

export function analyzeFlow(program: Program): Flow {
  return new Analysis(program).run();
}

class Analysis implements Flow, UseListener {
  readonly graph: FlowGraph;
  readonly methods = new Map<Method, MethodFlow>();
  readonly instances: Instances;
  readonly features: ImplicitUses;
  readonly dispatched = new Set<Method>();
  readonly #solver: Solver;
  readonly #pinned = new Set<Method>();
  readonly #created = new Set<Method>();
  readonly #fields = new Map<Field, Values>();
  readonly #pool: Values;
  readonly #poolViews = new Map<IrType, Values>();
  readonly #anything = new Map<IrType, Values>();
  /** Of the method that is being read. */
  #within!: MethodFlow;
  readonly #sharedCalls = new Map<ProgramClass, Map<string, VirtualCall>>();

  constructor(private readonly program: Program) {
    this.graph = new FlowGraph(program);
    this.#solver = new Solver(program, (method) => this.#read(method));
    this.instances = this.#solver.instances;
    this.features = new ImplicitUses(program, this);
    this.#pool = new Values(program.object, true, 256);
    for (const fact of [NULL_FACT, NATIVE, this.graph.exact(this.graph.string)]) this.graph.add(this.#pool, fact);
  }

  run(): Flow {
    this.features.start();
    do this.#solver.run();
    while (this.graph.settle());
    return this;
  }

  pin(method: Method): void {
    if (this.#pinned.has(method)) return;
    this.#pinned.add(method);
    this.#pass(
      method.parameters.map(({ type }) => this.#any(type)),
      this.#reach(method).parameters,
    );
  }

  instantiate(type: ProgramClass): void {
    this.instances.add(type);
  }

  showToScript(type: IrType): void {
    this.#show(this.graph.subtypes(this.program.classOf(type)));
  }

  valuesOf(node: Expression, within: MethodFlow): Values {
    const { graph, program } = this;
    switch (node.kind) {
      case "literal":
        return graph.only(graph.constant(node.value));
      case "this":
        return within.self;
      case "getLocal":
        return this.#local(node.local, within);
      case "setLocal":
      case "setStatic":
      case "setField":
      case "setElement":
      case "sequence":
        return this.valuesOf(node.value, within);
      case "getStatic":
      case "getField":
        return this.#field(program.field(node.field));
      case "call":
        if (node.dispatch !== "virtual") return this.#reach(program.method(node.method)).result;
        return within.virtualCalls?.get(node)?.result ?? this.#any(node.type);
      case "new":
        return graph.only(graph.exact(program.classOf(node.method.owner)));
      case "newArray":
      case "arrayLiteral":
        return graph.only(graph.exact(program.classOf(node.type)));
      case "concat":
        return graph.only(graph.exact(graph.string));
      case "typeLiteral":
        return graph.only(NATIVE);
      case "getElement":
        return this.#fromPool(node.type);
      case "script":
        return this.#scriptResult(node);
      case "intrinsic":
        if (node.name === "typeOf") return graph.only(NATIVE);
        if (node.name === "typeName" || node.name === "typeSimpleName") return graph.only(graph.exact(graph.string));
        return within.own?.get(node) ?? this.#any(node.type);
      case "conditional":
      case "cast":
      case "nullCheck":
        return within.own?.get(node) ?? this.#any(node.type);
      case "arrayLength":
      case "unary":
      case "binary":
      case "convert":
      case "instanceOf":
      case "initializeClass":
      case "create":
      case "jsni":
      case "toScript":
      case "fromScript":
        return this.#any(node.type);
    }
  }

  #reach(method: Method): MethodFlow {
    return this.methods.get(method) ?? this.#discover(method);
  }

  #discover(method: Method): MethodFlow {
    const { graph } = this;
    const locals = new Map<Local, Values>();
    for (const local of method.parameters) locals.set(local, graph.place(local.type));
    const flow: MethodFlow = {
      // The methods of an overlay may be called on null.
      self: graph.place(method.owner.name, isOverlay(method.owner)),
      parameters: [...locals.values()],
      result: graph.place(method.returnType),
      locals,
      own: null,
      virtualCalls: null,
    };
    this.methods.set(method, flow);
    this.#solver.reach(method);
    return flow;
  }

  #read(method: Method): void {
    this.#within = this.#reach(method);
    this.#block(method.body);
  }

  readonly #expression = (node: Expression): Expression => {
    if (isLeaf(node)) return node;
    mapOperands(node, this.#expression, this.#block);
    this.features.expression(node);
    this.#connect(node);
    return node;
  };

  readonly #block = (statements: Block): Block => {
    for (const node of statements) {
      mapParts(node, this.#expression, this.#block);
      const { kind } = node;
      if (kind === "return" && node.value !== null) this.#flow(node.value, this.#within.result);
      else if (kind === "try") this.#connectCatches(node);
    }
    return statements;
  };

  #connectCatches(node: StatementOf<"try">): void {
    this.features.statement(node);
    for (const { types, local } of node.catches) {
      for (const type of types)
        this.graph.add(this.#local(local, this.#within), this.graph.subtypes(this.program.classOf(type)));
    }
  }

  #flow(source: Expression | undefined, target: Values): void {
    if (source) this.graph.connect(this.valuesOf(source, this.#within), target);
  }

  #store(value: Expression): void {
    if (isReference(value.type)) this.#flow(value, this.#pool);
  }

  #own(node: Expression, admitsNull: boolean): Values {
    this.#within.own ??= new Map();
    return interned(this.#within.own, node, () => this.graph.place(node.type, admitsNull));
  }

  #connect(node: Expression): void {
    const within = this.#within;
    const { graph, program } = this;
    switch (node.kind) {
      case "setLocal":
        this.#flow(node.value, this.#local(node.local, within));
        break;
      case "setStatic":
      case "setField":
        this.#flow(node.value, this.#field(program.field(node.field)));
        break;
      case "setElement":
        this.#store(node.value);
        break;
      case "arrayLiteral":
        for (const each of node.elements) this.#store(each);
        break;
      case "newArray":
        for (let level = 1, type = node.type; level < node.sizes.length; level++) {
          type = componentOf(type);
          graph.add(this.#pool, graph.exact(program.classOf(type)));
        }
        break;
      case "script":
        if (node.effect === "writes" || (isReference(node.type) && node.type !== graph.string.name))
          for (const each of node.args) this.#store(each);
        break;
      case "conditional":
        if (node.type !== "void")
          for (const arm of [node.consequent, node.alternative]) this.#flow(arm, this.#own(node, true));
        break;
      case "cast":
      case "nullCheck":
        this.#flow(node.operand, this.#own(node, node.kind === "cast"));
        if (isArray(node.type) && program.facts.hasLooseValues) {
          // It may be an array that JavaScript has made and filled.
          const isForeign = (fact: Fact) =>
            fact.kind === "subtypes" && (fact.type === program.object || fact.type.representation === "foreign");
          graph.connect(this.valuesOf(node.operand, within), (fact) => {
            if (isForeign(fact)) this.#shareArray(node.type);
          });
        }
        break;
      case "intrinsic":
        if (node.name === "stampArray") this.#flow(node.args[1], this.#own(node, false));
        else if (node.name === "cloneArray" || node.name === "cloneObject")
          this.#flow(node.args[0], this.#own(node, false));
        break;
      case "call":
      case "new":
        this.#call(node);
        break;
      case "jsni":
        if (node.receiver !== null && !node.keepsReceiver)
          graph.connect(this.valuesOf(node.receiver, within), (fact) => this.#show(fact));
        break;
      case "toScript":
        if (isReference(node.operand.type))
          graph.connect(this.valuesOf(node.operand, within), (fact) => this.#show(fact));
        this.#shareArray(node.operand.type);
        break;
      case "fromScript":
        this.#shareArray(node.type);
        break;
      default:
    }
  }

  /** JSNI may store whatever fits in an array that it has. */
  #shareArray(type: IrType): void {
    if (!isArray(type) || !isReference(componentOf(type))) return;
    this.graph.connect(this.#any(componentOf(type)), this.#pool);
    if (componentOf(type) !== leafOf(type)) this.#shareArray(componentOf(type));
  }

  #call(node: ExpressionOf<"call" | "new">): void {
    const within = this.#within;
    const { graph, program } = this;
    const args = node.args.map((arg) => this.valuesOf(arg, within));
    if (node.kind === "call" && node.dispatch === "virtual" && node.receiver !== null) {
      within.virtualCalls ??= new Map();
      if (within.virtualCalls.has(node)) return;
      const receivers = graph.place(node.method.owner, false);
      const call: VirtualCall = { receivers, args, result: graph.place(node.type), targets: new Set(), shared: [] };
      within.virtualCalls.set(node, call);
      graph.connect(this.valuesOf(node.receiver, within), receivers);
      graph.connect(receivers, (fact) => this.#dispatch(call, node.method.selector, fact));
      return;
    }
    const method = program.method(node.method);
    const target = this.#reach(method);
    this.#pass(args, target.parameters);
    if (node.kind === "new") this.#create(method, target);
    else if (node.receiver !== null) graph.connect(this.valuesOf(node.receiver, within), target.self);
  }

  #create(constructorMethod: Method, target: MethodFlow): void {
    if (this.#created.has(constructorMethod)) return;
    this.#created.add(constructorMethod);
    const { graph } = this;
    this.instantiate(constructorMethod.owner);
    graph.add(target.self, graph.exact(constructorMethod.owner));
    const assigned = assignedFirst(constructorMethod, this.program, true);
    for (const { fields } of lineageOf(constructorMethod.owner)) {
      for (const field of fields.values()) {
        // The link stage has not loaded the type of a field that nothing uses.
        if (!field.isStatic && !assigned.has(field) && this.#isLinked(leafOf(field.type)))
          graph.add(this.#field(field), graph.constant(field.initialValue.value));
      }
    }
  }

  #isLinked(type: IrType): boolean {
    return !isReference(type) || this.program.input.classNamed(type) !== undefined;
  }

  #pass(args: readonly Values[], parameters: readonly Values[]): void {
    for (let index = 0; index < args.length; index++) {
      const arg = args[index] as Values;
      this.graph.connect(arg, parameters[index] ?? arg);
    }
  }

  #dispatch(call: VirtualCall, selector: string, receiver: Fact): void {
    if (receiver.kind === "constant" || receiver.kind === "exact") {
      const method = this.program.select(receiver.kind === "exact" ? receiver.type : this.graph.string, selector);
      if (method !== null) this.#invoke(call, method, receiver);
    }
    if (receiver.kind !== "subtypes") return;
    const shared = this.#sharedCall(receiver.type, selector, call);
    call.shared.push(shared);
    this.#pass(call.args, shared.args);
    this.graph.connect(shared.result, call.result);
  }

  #sharedCall(type: ProgramClass, selector: string, model: VirtualCall): VirtualCall {
    const calls = interned(this.#sharedCalls, type, () => new Map<string, VirtualCall>());
    const known = calls.get(selector);
    if (known !== undefined) return known;
    const { graph } = this;
    const parameterTypes = parameterTypesOf(selector);
    const args = model.args.map((_, index) => graph.place(parameterTypes[index] ?? OBJECT));
    const result = new Values(model.result.bound && this.program.object, true);
    const call: VirtualCall = {
      receivers: graph.only(graph.subtypes(type)),
      args,
      result,
      targets: new Set(),
      shared: [],
    };
    calls.set(selector, call);
    this.#solver.dispatch(typeSetOf(undefined, type.name), selector, (method, each) => {
      const isOpen = each.representation === "array" || each.representation === "foreign";
      this.#invoke(call, method, isOpen ? graph.subtypes(each) : graph.exact(each));
    });
    return call;
  }

  #invoke(call: VirtualCall, method: Method, receiver: Fact): void {
    const target = this.#reach(method);
    this.graph.add(target.self, receiver);
    if (call.targets.has(method)) return;
    call.targets.add(method);
    this.dispatched.add(method);
    this.#pass(call.args, target.parameters);
    this.graph.connect(target.result, call.result);
  }

  #show(fact: Fact): void {
    if (fact.kind !== "exact" && fact.kind !== "subtypes") return;
    const receivers =
      fact.kind === "exact" ? { exactly: [fact.type.name], subtypesOf: [] } : typeSetOf(undefined, fact.type.name);
    this.#solver.dispatch(receivers, SHOWN_TO_SCRIPT, (method, type) => {
      this.dispatched.add(method);
      this.graph.add(this.#reach(method).self, this.graph.exact(type));
    });
  }

  #local(local: Local, { locals }: MethodFlow): Values {
    let values = locals.get(local);
    if (values === undefined) {
      values = this.graph.place(local.type);
      locals.set(local, values);
    }
    return values;
  }

  #field(field: Field): Values {
    return this.#fields.get(field) ?? this.#discoverField(field);
  }

  #discoverField(field: Field): Values {
    const values = this.graph.place(field.type);
    if (field.isStatic && !field.isAssignedFirst) this.graph.add(values, this.graph.constant(field.initialValue.value));
    this.#fields.set(field, values);
    return values;
  }

  #scriptResult({ type, code }: ExpressionOf<"script">): Values {
    if (!isReference(type) || this.program.classOf(type).representation !== "native") return this.#fromPool(type);
    return CREATION.test(code) ? this.graph.only(NATIVE) : this.#any(type);
  }

  #fromPool(type: IrType): Values {
    if (!isReference(type)) return this.graph.only(VARIES);
    return interned(this.#poolViews, type, () => {
      const view = this.graph.place(type);
      this.graph.connect(this.#pool, view);
      return view;
    });
  }

  #any(type: IrType): Values {
    if (!isReference(type)) return this.graph.only(VARIES);
    return interned(this.#anything, type, () => {
      const values = this.graph.place(type);
      this.graph.add(values, NULL_FACT);
      this.graph.add(values, this.graph.subtypes(this.program.classOf(type)));
      return values;
    });
  }
}
