/**
 * Finds the chunks that can run once some split points are passed. A method needs both a call and an object, which may
 * come from different fragments. A class that is only tested for is not needed: until it is loaded, nothing is one.
 */

import { interned } from "../../analysis/flow/graph.ts";
import { Instances } from "../../analysis/instances.ts";
import type { ProgramClass } from "../../analysis/members.ts";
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

/** `passed` has the `onSuccess` of each class of callback whose split point is passed. */
export function findLive(out: Output, chunks: Chunks, passed: ReadonlyMap<ProgramClass, Chunk>): Live {
  const { program, reach } = out;
  const live = new Set<Chunk>(chunks.roots);
  const instances = new Instances(program);
  const waiting = new Set<Chunk>();
  const watched = new Map<VirtualCall["key"], Set<string>>();
  const everything: TypeSet = { exactly: [], subtypesOf: [program.object.name] };

  const use = (chunk: Chunk) => {
    if (live.has(chunk) || waiting.has(chunk)) return;
    const { method } = chunk;
    if (method === null || chunk instanceof MemberChunk || !needsInstance(method, reach)) live.add(chunk);
    else if (waiting.add(chunk)) instances.watch(method.owner, () => live.add(chunk));
  };
  const dispatch = (key: VirtualCall["key"], name: string, isExact: boolean) => {
    const known = interned(watched, key, () => new Set<string>());
    if (known.has(`${name} ${isExact}`)) return;
    known.add(`${name} ${isExact}`);
    const bound = program.classOf(name);
    instances.watch(bound, (type) => {
      const member = isExact && type !== bound ? undefined : memberOf(chunks.classes.get(type), key);
      if (member !== undefined) live.add(member);
    });
  };

  instances.watch(program.object, (type) => {
    const member = passed.get(type);
    if (member !== undefined) live.add(member);
  });
  // A set's iterator also gives what is added meanwhile.
  for (const chunk of live) {
    for (const used of chunk.usesAtLoad) live.add(used);
    for (const used of chunk.uses) use(used);
    for (const { type } of chunk.creates) instances.add(type);
    for (const { key, receivers = everything } of chunk.calls) {
      for (const name of receivers.exactly) dispatch(key, name, true);
      for (const name of receivers.subtypesOf) dispatch(key, name, false);
    }
  }
  return { chunks: live, instantiated: instances.all };
}
