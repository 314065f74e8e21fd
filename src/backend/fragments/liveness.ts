/**
 * Finds the chunks that can run once some split points are passed. A method needs both a call and an object, which may
 * come from different fragments. A class that is only tested for is not needed: until it is loaded, nothing is one.
 */

import { Instances } from "../../analysis/instances.ts";
import type { ProgramClass } from "../../analysis/members.ts";
import { needsInstance } from "../../analysis/split-points.ts";
import { interned } from "../../collections/interned.ts";
import type { TypeSet } from "../../ir/nodes.ts";
import type { Output } from "../output.ts";
import { type Chunk, type Chunks, type ClassChunk, MemberChunk, type VirtualCall } from "./chunks.ts";

/** A bit for each case, in which some split points are passed. All cases are solved at once, as a program may have hundreds. */
export type Cases = bigint;

export interface Live {
  casesOf(chunk: Chunk): Cases;
  /** Those in which the class itself has an instance. */
  casesOfInstance(type: ProgramClass): Cases;
}

/** What JavaScript finds under that name on an instance of the class. */
export function memberOf(type: ClassChunk | null | undefined, key: VirtualCall["key"]): MemberChunk | undefined {
  return type ? (type.members.get(key) ?? memberOf(type.parent, key)) : undefined;
}

/** Something that holds in some cases. In those in which `also` holds too, the `result` of each rule does. */
class Fact {
  cases = 0n;
  readonly rules: { readonly also: Fact; readonly result: Fact }[] = [];

  implies(result: Fact, also: Fact = this): void {
    this.rules.push({ also, result });
    if (also !== this) also.rules.push({ also: this, result });
  }
}

/** `passed` has the `onSuccess` of each class of callback, with the cases in which its split point is passed. */
export function findLive(
  { program, reach }: Output,
  chunks: Chunks,
  all: Cases,
  passed: ReadonlyMap<ProgramClass, readonly [Chunk, Cases]>,
): Live {
  const instances = new Instances(program);
  for (const { creates } of chunks.all) for (const { type } of creates) instances.add(type);
  const facts = new Map<Chunk | ProgramClass, Fact>();
  const factOf = (subject: Chunk | ProgramClass) => interned(facts, subject, () => new Fact());

  const subtypeFacts = new Map<ProgramClass, Fact>();
  const hasSubtypeInstance = (owner: ProgramClass) =>
    interned(subtypeFacts, owner, () => {
      const fact = new Fact();
      for (const type of instances.subtypesOf(owner)) factOf(type).implies(fact);
      return fact;
    });

  const callFacts = new Map<VirtualCall["key"], Map<string, Fact>>();
  const isCalled = (key: VirtualCall["key"], name: string, isExact: boolean) =>
    interned(
      interned(callFacts, key, () => new Map<string, Fact>()),
      isExact ? `=${name}` : name,
      () => {
        const fact = new Fact();
        const bound = program.classOf(name);
        for (const type of isExact ? [bound] : instances.subtypesOf(bound)) {
          const member = memberOf(chunks.classes.get(type), key);
          if (member !== undefined) fact.implies(factOf(member), factOf(type));
        }
        return fact;
      },
    );

  const everything: TypeSet = { exactly: [], subtypesOf: [program.object.name] };
  for (const chunk of chunks.all) {
    const runs = factOf(chunk);
    for (const used of chunk.usesAtLoad) runs.implies(factOf(used));
    for (const used of chunk.uses) {
      const { method } = used;
      const waits = method !== null && !(used instanceof MemberChunk) && needsInstance(method, reach);
      runs.implies(factOf(used), waits ? hasSubtypeInstance(method.owner) : runs);
    }
    for (const { type } of chunk.creates) runs.implies(factOf(type));
    for (const { key, receivers = everything } of chunk.calls) {
      for (const name of receivers.exactly) runs.implies(isCalled(key, name, true));
      for (const name of receivers.subtypesOf) runs.implies(isCalled(key, name, false));
    }
  }

  const grown = new Set<Fact>();
  const given = (fact: Fact, cases: Cases): Fact => {
    if ((fact.cases | cases) !== fact.cases) grown.add(fact);
    fact.cases |= cases;
    return fact;
  };
  for (const root of chunks.roots) given(factOf(root), all);
  for (const [type, [member, cases]] of passed) factOf(type).implies(factOf(member), given(new Fact(), cases));
  // The set's iterator also gives what is added meanwhile.
  for (const fact of grown) {
    grown.delete(fact);
    for (const { also, result } of fact.rules) given(result, fact.cases & also.cases);
  }
  return { casesOf: (chunk) => factOf(chunk).cases, casesOfInstance: (type) => factOf(type).cases };
}
