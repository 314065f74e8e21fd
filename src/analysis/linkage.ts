/**
 * The link stage: finds all that a program can reach, from the summaries of its methods. It asks no other stage for
 * anything. It stops where a class or the answer to a request is missing, says what is, and goes on once the driver has
 * supplied that. What it reaches is the measure of which errors count, so draft and optimized builds agree on them.
 */

import { interned } from "../collections/interned.ts";
import { initializeClass } from "../ir/build.ts";
import type { Fault, IrMethod, Try } from "../ir/nodes.ts";
import type { ProgramInput, Request } from "../ir/program.ts";
import { choiceIn, overlaysOf, requestedProperty } from "../ir/program.ts";
import { walk } from "../ir/search.ts";
import type { Summary } from "../ir/summary.ts";
import { summarize } from "../ir/summary.ts";
import { OBJECT } from "../ir/types.ts";
import { catchesNull, examinesFailures, survivesErrors } from "./catches.ts";
import type { Method, ProgramClass } from "./members.ts";
import { lineageOf } from "./members.ts";
import type { Program } from "./program.ts";
import { type Growth, Reachability } from "./reachability.ts";
import type { Revision } from "./revision.ts";
import { instantiationOf } from "./specialize.ts";
import { SUPPORT } from "./support.ts";

export interface Missing {
  readonly classes: ReadonlySet<string>;
  readonly requests: readonly Request[];
}

export interface ReachedFault {
  readonly fault: Fault;
  /** The method that has it, or that first uses the class or the field that has it. */
  readonly method: Method;
}

export class Linkage {
  /** Once nothing is missing, a draft is emitted from this. */
  readonly reach: Reachability;
  /** For each requested class, the first request of each method. */
  readonly #requesters = new Map<string, Map<Method, Request>>();
  readonly #bodyFaults = new Map<Method, readonly Fault[]>();
  /** The methods that wait for something. */
  #blocked = new Map<Method, Summary>();
  #missingClasses = new Set<string>();
  #missingRequests: Request[] = [];
  /** Until the link goes on. */
  #faults: ReachedFault[] | null = null;
  #certain: ReadonlySet<Fault> | null = null;
  readonly #newInstances: ProgramClass[] = [];

  /** `summaries` may come from an earlier link with the same settings. */
  constructor(
    readonly program: Program,
    private readonly summaries?: WeakMap<IrMethod, Summary>,
  ) {
    this.reach = new Reachability(program, (method) => this.#read(method, this.#summaryOf(method)));
    this.reach.instances.watch(program.object, (type) => this.#newInstances.push(type));
  }

  /** Goes as far as it can. Null when the program is whole. */
  advance(): Missing | null {
    const blocked = this.#blocked;
    this.#faults = null;
    this.#blocked = new Map();
    this.#missingClasses = new Set();
    this.#missingRequests = [];
    for (const [method, summary] of blocked) this.#read(method, summary);
    this.reach.run();
    this.#noteFacts();
    this.reach.run();
    return this.#blocked.size === 0 ? null : { classes: this.#missingClasses, requests: this.#missingRequests };
  }

  /**
   * Gives the program a newer input, after which `advance` goes on. What is no longer reached stays, unless it is retired.
   * `renewed` are the methods that are read again.
   */
  revise({ updated, retired, rebound }: Revision, input: ProgramInput): { renewed: Set<Method>; growth: Growth } {
    const { program, reach } = this;
    const names = new Set([...retired].map(({ name }) => name));
    const affected = new Set<Method>();
    for (const [requested, methods] of this.#requesters) {
      const isStale = rebound.has(requested) || this.#classesFor(requested).some((name) => names.has(name));
      for (const method of isStale ? methods.keys() : []) affected.add(method);
    }
    for (const method of names.size > 0 ? reach.methods.keys() : [])
      if (retired.has(method.owner) || this.#summaryOf(method).classes.some((name) => names.has(name)))
        affected.add(method);
    program.input = input;
    program.retire(retired);
    const growth = reach.reopen(retired);
    for (const method of affected) program.renew(method);
    for (const ir of updated) for (const method of program.update(ir)) affected.add(method);
    const renewed = new Set([...affected].filter((method) => reach.methods.has(method)));
    for (const method of affected) this.#bodyFaults.delete(method);
    for (const method of renewed) this.#blocked.set(method, this.#summaryOf(method));
    for (const [requested, methods] of this.#requesters) {
      for (const method of [...methods.keys()].filter((each) => affected.has(each))) {
        const request = this.#blocked.get(method)?.requests.find((each) => each.requested === requested);
        if (request === undefined) methods.delete(method);
        else methods.set(method, request);
      }
    }
    return { renewed, growth };
  }

  /** The first of the requests for each class. */
  get requests(): Map<string, Request> {
    const firsts = [...this.#requesters.values()].flatMap((methods) => methods.values().next().value ?? []);
    return new Map(firsts.map((request) => [request.requested, request]));
  }

  /** What only reflection can call, and needs what is missing, then throws if it runs. `plain` is the link without that. */
  tolerateBeyond(plain: Linkage): void {
    this.#certain = new Set(plain.faults.map(({ fault }) => fault));
  }

  get faults(): ReachedFault[] {
    const certain = this.#certain;
    this.#faults ??= this.#reachedFaults();
    return this.#faults.map(({ fault, method }) => {
      const isExcused = certain !== null && fault.missing !== null && !certain.has(fault);
      return { fault: isExcused ? { ...fault, isTolerated: true } : fault, method };
    });
  }

  #reachedFaults(): ReachedFault[] {
    const { methods, creators, readFields, writtenFields } = this.reach;
    const found = [...this.#bodyFaults].flatMap(([method, faults]) => faults.map((fault) => ({ fault, method })));
    const seen = new Set<ProgramClass>();
    const noteClass = (type: ProgramClass, method: Method) => {
      if (type.ir?.faults === undefined || seen.has(type)) return;
      seen.add(type);
      found.push(...type.ir.faults.map((fault) => ({ fault, method })));
    };
    for (const [type, creator] of creators)
      for (const each of type.supertypes) noteClass(each, creator ?? this.program.start);
    for (const method of methods.keys()) noteClass(method.owner, method);
    for (const { ir, fields } of this.program.classes) {
      for (const { name, faults } of ir?.fields ?? []) {
        const field = faults && fields.get(name);
        if (!field || !(readFields.has(field) || writtenFields.has(field))) continue;
        const usesIt = (node: Summary["uses"][number]) => "field" in node && this.program.field(node.field) === field;
        const method = [...methods.keys()].find((each) => this.#summaryOf(each).uses.some(usesIt));
        if (method !== undefined) found.push(...(faults ?? []).map((fault) => ({ fault, method })));
      }
    }
    return found;
  }

  #summaryOf({ ir }: Method): Summary {
    const summary = this.summaries?.get(ir) ?? summarize(ir, this.program.settings);
    this.summaries?.set(ir, summary);
    return summary;
  }

  #read(method: Method, summary: Summary): void {
    if (!this.#hasAllOf(method, summary)) {
      this.#blocked.set(method, summary);
      return;
    }
    const { reach, program } = this;
    if (summary.faults.length > 0) this.#bodyFaults.set(method, summary.faults);
    else this.#bodyFaults.delete(method);
    reach.enter(method);
    for (const node of summary.uses) {
      if (node.kind === "try") {
        reach.noteStatement(node);
        this.#noteCatches(node, method);
      } else if (node.kind === "create") walk(instantiationOf(node, program), reach.noteExpression);
      else {
        reach.noteExpression(node);
        // Specializing may test the class again. It has been initialized, unless this method has no receiver to run on.
        const owner =
          node.kind === "getStatic" || node.kind === "setStatic"
            ? node.field.owner
            : node.kind === "new"
              ? node.method.owner
              : null;
        if (owner !== null && method.hasReceiver && program.classOf(owner).ir?.mayLeaveInstances)
          reach.noteExpression(initializeClass(owner));
      }
    }
  }

  /** It looks at everything, so that one batch holds all that the method lacks. */
  #hasAllOf(method: Method, { classes, requests }: Summary): boolean {
    let hasAll = true;
    for (const name of classes) {
      if (!this.#hasClass(name)) hasAll = false;
      for (const overlay of overlaysOf(name, this.program.settings)) if (!this.#hasClass(overlay)) hasAll = false;
    }
    for (const request of requests) {
      const { requested } = request;
      const methods = interned(this.#requesters, requested, () => new Map<Method, Request>());
      const isAnswered = this.program.input.answerTo(requested) !== undefined;
      if (!isAnswered && methods.size === 0) this.#missingRequests.push(request);
      if (!methods.has(method)) methods.set(method, request);
      hasAll &&= isAnswered;
      for (const name of this.#classesFor(requested)) if (!this.#hasClass(name)) hasAll = false;
    }
    return hasAll;
  }

  #classesFor(requested: string): readonly string[] {
    const answer = this.program.input.answerTo(requested);
    return typeof answer === "string" && requestedProperty(requested) === null ? choiceIn(answer).answers : [];
  }

  /** With its supertypes. */
  #hasClass(name: string): boolean {
    if (this.program.hasLoaded(name)) return true;
    const ir = this.program.input.classNamed(name);
    if (ir === undefined) this.#missingClasses.add(name);
    const parents = ir?.superclass ? [ir.superclass, ...ir.interfaces] : [];
    if (ir === undefined || parents.map((parent) => this.#hasClass(parent)).includes(false)) return false;
    this.program.classOf(name);
    return true;
  }

  #noteCatches(node: Try, { owner }: Method): void {
    const { facts, settings } = this.program;
    const isUsers = owner.ir?.origin === "project" || owner.ir?.origin === "jar";
    if (isUsers && !facts.describesFailures && examinesFailures(node)) {
      facts.describesFailures = true;
      for (const method of [SUPPORT.badCastOf, SUPPORT.badStoreOf]) this.reach.pin(this.program.method(method));
    }
    if (isUsers && settings.semantics === "gwt" && settings.checks === "full" && catchesNull(node)) {
      facts.catchesNull = true;
      this.reach.pin(this.program.method(SUPPORT.requireNonNull));
    }
    facts.survivesErrors ||= survivesErrors(node);
  }

  /** Also reaches what specializing adds to bodies for the sake of a fact. */
  #noteFacts(): void {
    const { program, reach } = this;
    const { facts } = program;
    facts.hasLooseValues = reach.features.hasLooseValues;
    facts.hasStringObjects = reach.features.intrinsics.has("stringObject");
    for (const type of this.#newInstances.splice(0)) {
      for (const { ir } of lineageOf(type)) {
        for (const method of ir?.looseResults ?? []) {
          if (facts.looseResults.some((each) => each.owner === method.owner && each.selector === method.selector))
            continue;
          facts.looseResults.push(method);
          // The result may be an array of any type.
          reach.features.checkCast(`${OBJECT}[]`);
        }
      }
    }
  }
}
