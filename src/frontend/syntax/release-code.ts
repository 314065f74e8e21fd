/** The bodies of methods are most of a syntax tree, and are seldom read again once they are lowered. */

import { once } from "../../collections/once.ts";
import type { Block, CompilationUnit, Member, MethodDeclaration, Statement } from "./ast.ts";
import { parse } from "./parse.ts";

/** Frees their statements. Whatever reads any has the file parsed again. */
export function releaseCode({ file, classes }: CompilationUnit): void {
  const again = once(() => methodsIn(parse(file, null, () => {})?.classes ?? []));
  for (const [index, method] of methodsIn(classes).entries())
    if (method.body !== null) Object.assign(method, { body: new ReleasedBody(method.body, again, index) });
}

function methodsIn(members: readonly Member[]): MethodDeclaration[] {
  return members.flatMap((each) =>
    each.kind === "class" ? methodsIn(each.members) : each.kind === "method" ? each : [],
  );
}

class ReleasedBody implements Block {
  readonly kind = "block";
  readonly pos: number;
  readonly end: number;

  constructor(
    { pos, end }: Block,
    private readonly methods: () => readonly MethodDeclaration[],
    private readonly index: number,
  ) {
    this.pos = pos;
    this.end = end;
  }

  get statements(): readonly Statement[] {
    const { body } = this.methods()[this.index] as MethodDeclaration;
    return (body as Block).statements;
  }
}
