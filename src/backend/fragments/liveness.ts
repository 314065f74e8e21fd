/**
 * Finds the chunks that can run once some split points are passed. A method needs both a call and an object, which may
 * come from different fragments. A class that is only tested for is not needed: until it is loaded, nothing is one.
 */

import type { ProgramClass } from "../../analysis/members.ts";
import { Solver } from "../../analysis/solver.ts";
import { needsInstance } from "../../analysis/split-points.ts";
import type { TypeSet } from "../../ir/nodes.ts";
import type { Output } from "../output.ts";
import { type Chunk, type Chunks, type ClassChunk, MemberChunk, type VirtualCall } from "./chunks.ts";

export interface Live {
  readonly chunks: ReadonlySet<Chunk>;
  readonly instantiated: ReadonlySet<ProgramClass>;
}

/** What JavaScript finds under that name on an instance of the class. */
export function memberOf(type: ClassChunk | null | undefined, key: VirtualCall["key"]): MemberChunk | undefined {
  return type ? (type.members.get(key) ?? memberOf(type.parent, key)) : undefined;
}

/** Gives a function that takes the `onSuccess` of each class of callback whose split point is passed. */
export function liveFinder(out: Output, chunks: Chunks): (passed: ReadonlyMap<ProgramClass, Chunk>) => Live {
  const awaited = new Map<Chunk, ProgramClass>();
  for (const chunk of chunks.all) {
    const { method } = chunk;
    if (method !== null && !(chunk instanceof MemberChunk) && needsInstance(method, out.reach))
      awaited.set(chunk, method.owner);
  }
  return (passed) => findLive(out, chunks, awaited, passed);
}

/** `awaited` has the chunks that cannot run until there is an instance of a class. */
function findLive(
  { program }: Output,
  chunks: Chunks,
  awaited: ReadonlyMap<Chunk, ProgramClass>,
  passed: ReadonlyMap<ProgramClass, Chunk>,
): Live {
  const everything: TypeSet = { exactly: [], subtypesOf: [program.object.name] };
  const read = (chunk: Chunk) => {
    for (const used of chunk.usesAtLoad) solver.reach(used);
    for (const used of chunk.uses) {
      const owner = awaited.get(used);
      if (owner === undefined) solver.reach(used);
      else solver.reachWithInstanceOf(owner, used);
    }
    for (const { type } of chunk.creates) solver.instances.add(type);
    for (const { key, receivers = everything } of chunk.calls) solver.dispatch(receivers, key);
  };
  const solver: Solver<Chunk, VirtualCall["key"]> = new Solver(program, {
    read,
    select: (type, key) => memberOf(chunks.classes.get(type), key),
  });
  solver.instances.watch(program.object, (type) => {
    const member = passed.get(type);
    if (member !== undefined) solver.reach(member);
  });
  for (const root of chunks.roots) solver.reach(root);
  solver.run();
  return { chunks: solver.reached, instantiated: solver.instances.all };
}
