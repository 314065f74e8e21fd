/**
 * The link stage: finds all that a program can reach, from the summaries of its methods. It asks no other stage for
 * anything. It stops where a class or the answer to a request is missing, says what is, and goes on once the driver has
 * supplied that. What it reaches is the measure of which errors count, so draft and optimized builds agree on them.
 */

import { initializeClass } from "../ir/build.ts";
import type { Fault, IrMethod, Try } from "../ir/nodes.ts";
import type { Request } from "../ir/program.ts";
import { choiceIn, overlaysOf, requestedProperty } from "../ir/program.ts";
import { walk } from "../ir/search.ts";
import type { Summary } from "../ir/summary.ts";
import { summarize } from "../ir/summary.ts";
import { OBJECT } from "../ir/types.ts";
import { examinesFailures, survivesErrors } from "./catches.ts";
import type { Method, ProgramClass } from "./members.ts";
import { lineageOf } from "./members.ts";
import type { Program } from "./program.ts";
import { Reachability } from "./reachability.ts";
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
  /** The first of the requests for each class. */
  readonly requests = new Map<string, Request>();
  readonly #bodyFaults = new Map<Method, readonly Fault[]>();
  /** The methods that wait for something. */
  #blocked = new Map<Method, Summary>();
  #missingClasses = new Set<string>();
  #missingRequests: Request[] = [];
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
    this.#blocked = new Map();
    this.#missingClasses = new Set();
    this.#missingRequests = [];
    for (const [method, summary] of blocked) this.#read(method, summary);
    this.reach.run();
    this.#noteFacts();
    this.reach.run();
    return this.#blocked.size === 0 ? null : { classes: this.#missingClasses, requests: this.#missingRequests };
  }

  /** Reads the new bodies of methods. Whether they need nothing that the program did not have. */
  relink(methods: readonly Method[]): boolean {
    const facts = JSON.stringify(this.program.facts);
    this.reach.hasGrown = false;
    for (const method of methods) this.#blocked.set(method, this.#summaryOf(method));
    return this.advance() === null && !this.reach.hasGrown && facts === JSON.stringify(this.program.facts);
  }

  /** What only reflection can call, and needs what is missing, then throws if it runs. `plain` is the link without that. */
  tolerateBeyond(plain: Linkage): void {
    this.#certain = new Set(plain.faults.map(({ fault }) => fault));
  }

  get faults(): ReachedFault[] {
    const certain = this.#certain;
    return this.#reachedFaults().map(({ fault, method }) => {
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
    if (!this.#hasAllOf(summary)) {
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
  #hasAllOf({ classes, requests }: Summary): boolean {
    let hasAll = true;
    for (const name of classes) {
      if (!this.#hasClass(name)) hasAll = false;
      for (const overlay of overlaysOf(name, this.program.settings)) if (!this.#hasClass(overlay)) hasAll = false;
    }
    for (const request of requests) {
      const isFirst = !this.requests.has(request.requested);
      if (isFirst) this.requests.set(request.requested, request);
      const answer = this.program.input.answerTo(request.requested);
      if (answer === undefined && isFirst) this.#missingRequests.push(request);
      const isClass = typeof answer === "string" && requestedProperty(request.requested) === null;
      if (answer === undefined) hasAll = false;
      for (const name of isClass ? choiceIn(answer).answers : []) if (!this.#hasClass(name)) hasAll = false;
    }
    return hasAll;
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
    const { facts } = this.program;
    const isUsers = owner.ir?.origin === "project" || owner.ir?.origin === "jar";
    if (isUsers && !facts.describesFailures && examinesFailures(node)) {
      facts.describesFailures = true;
      for (const method of [SUPPORT.badCastOf, SUPPORT.badStoreOf]) this.reach.pin(this.program.method(method));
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
