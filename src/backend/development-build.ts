/**
 * The script of a development build, which can follow its program through an edit. New bodies, functions and static fields
 * are spliced into the text. For anything else the script is put together again, from the texts that its methods have.
 */

import type { Linkage } from "../analysis/linkage.ts";
import type { Method } from "../analysis/members.ts";
import type { Growth } from "../analysis/reachability.ts";
import { declareStatic, emitProgram } from "./emit.ts";
import { type GeneratedScript, importsOf } from "./generate.ts";
import { lazyMap } from "./lazy-map.ts";
import { DependencyTracker, type MethodCache } from "./method-cache.ts";
import { declareFunctions } from "./methods.ts";
import { PiecewiseOutput } from "./piecewise-output.ts";
import { type Printed, print } from "./print.ts";
import { sourceMapOf } from "./source-map.ts";

const LAYOUT = { indent: "  ", depth: 0, tracksOrigins: true };

export class DevelopmentBuild {
  private constructor(
    readonly linkage: Linkage,
    private readonly out: PiecewiseOutput,
    private readonly parts: readonly Printed[],
    private readonly code = textOf(parts),
  ) {}

  static of(linkage: Linkage, cache: MethodCache): DevelopmentBuild {
    return DevelopmentBuild.#assembled(
      linkage,
      new PiecewiseOutput(new DependencyTracker(cache, linkage.program), linkage.reach),
    );
  }

  static #assembled(linkage: Linkage, out: PiecewiseOutput): DevelopmentBuild {
    const parts = print({ type: "Program", sourceType: "script", body: emitProgram(out).statements }, LAYOUT);
    out.seal();
    return new DevelopmentBuild(linkage, out, parts);
  }

  /** A `pretty` draft for the target `module`. */
  get script(): GeneratedScript {
    const { code, parts, out } = this;
    const names = [...out.outerNames].sort();
    const map = lazyMap(() => sourceMapOf(parts));
    return { code, map, report: null, fragments: [], imports: importsOf(names), outerNames: names.join() };
  }

  /** The build for the linkage as it is after a revision, in which those methods were read again. This one is then spent. */
  after(renewed: ReadonlySet<Method>, growth: Growth): DevelopmentBuild {
    const { linkage, out } = this;
    out.tracker.forgetShapes();
    const replacements = growth.hasOthers ? null : this.#replacements(renewed, growth);
    if (replacements !== null) return this.#spliced(replacements);
    return DevelopmentBuild.#assembled(linkage, out.successor(renewed));
  }

  #replacements(renewed: ReadonlySet<Method>, growth: Growth): Map<Printed, readonly Printed[]> | null {
    const { out } = this;
    const change = out.emitAgain(renewed, () => {
      for (const method of growth.functions) declareFunctions(out, method);
    });
    if (change === null) return null;
    const statics = growth.staticFields.flatMap((field) => print(declareStatic(out, field), LAYOUT));
    const lineEnd = { code: "\n", stretches: [] };
    return new Map(change.replaced).set(out.afterHelpers, [
      ...change.helpers.flatMap((part) => [part, lineEnd]),
      out.afterHelpers,
      ...[...change.functions, ...statics].flatMap((part) => [lineEnd, part]),
    ]);
  }

  #spliced(replacements: ReadonlyMap<Printed, readonly Printed[]>): DevelopmentBuild {
    const parts: Printed[] = [];
    let [code, copied, offset] = ["", 0, 0];
    for (const part of this.parts) {
      const others = replacements.get(part);
      if (others === undefined) parts.push(part);
      else {
        for (const other of others) parts.push(other);
        code += this.code.slice(copied, offset) + textOf(others);
        copied = offset + part.code.length;
      }
      offset += part.code.length;
    }
    return new DevelopmentBuild(this.linkage, this.out, parts, code + this.code.slice(copied));
  }
}

/** It is ASCII, but one part that was cut from a wider string would make the engine take two bytes for each character. */
function textOf(parts: readonly Printed[]): string {
  return Buffer.from(parts.map(({ code }) => code).join(""), "latin1").toString("latin1");
}
