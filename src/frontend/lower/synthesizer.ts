/** Lowers uses of classes and members for code that the compiler writes itself. Access control does not hold for it. */

import { SourceFile } from "../../diagnostics/source-file.ts";
import { NULL, sequence } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { OBJECT } from "../../ir/types.ts";
import type { ClassTable } from "../declare/class-table.ts";
import { rulesOf } from "../declare/language-rules.ts";
import { access } from "../jsni/lower-jsni.ts";
import type { FieldSymbol, MethodSymbol } from "../types/symbols.ts";
import type { Type } from "../types/types.ts";
import { BOX_NAMES, VOID } from "../types/types.ts";
import { MethodContext, UnitContext } from "./context.ts";
import { cast, effectsOf } from "./ir-builders.ts";
import { finished } from "./lower-class.ts";
import { box, unbox } from "./runtime-members.ts";

export const NOWHERE: ir.Position = { file: "", line: 1, column: 1 };

/** Gives the receiver, if there is one, and then each argument, as a value of the type. */
export type Operands = (type: Type) => ir.Expression;

export class Synthesizer {
  readonly #context: MethodContext;

  constructor(readonly classes: ClassTable) {
    const unit = new UnitContext(
      {
        unit: { file: new SourceFile("", ""), rules: rulesOf("library", null), classes: [] },
        faults: { ofCode: new Map(), ofMembers: new Map(), ofClasses: new Map() },
        sourcePath: "",
        origin: "jar",
        classes,
        // What is wrong becomes a fault in the code, which the link stage reports.
        report: () => {},
      },
      { classes: [], scopes: new Map(), owners: new Map(), lateAssignments: [] },
      new Set(),
    );
    const scope = { name: OBJECT, symbol: null, parent: null, isClosure: false, fields: new Map() };
    this.#context = new MethodContext(unit, scope, new Set());
  }

  nameOf(type: Type): ir.IrType {
    return this.#context.types.name(type);
  }

  /** A call is virtual wherever Java's would be. `named` is the type of its receiver. */
  call(method: MethodSymbol, take: Operands, named = method.owner): ir.Expression {
    const target =
      method.name === "<init>"
        ? ({ kind: "constructor", method } as const)
        : ({ kind: "method", method, named } as const);
    return access(this.#context, { target, writes: false }, take, NOWHERE);
  }

  field(field: FieldSymbol, writes: boolean, take: Operands): ir.Expression {
    return access(this.#context, { target: { kind: "field", field }, writes }, take, NOWHERE);
  }

  /** A primitive goes into its box, and nothing becomes null. */
  boxed(value: ir.Expression, type: Type): ir.Expression {
    if (type === VOID) return sequence(effectsOf(value), NULL);
    return type.kind === "primitive" ? box(value, type) : value;
  }

  /** The inverse of `boxed`. */
  unboxed(value: ir.Expression, type: Type, checked: boolean): ir.Expression {
    if (type.kind === "primitive") return unbox(cast(value, BOX_NAMES[type.name], checked), type);
    return this.nameOf(type) === OBJECT ? value : cast(value, this.nameOf(type), checked);
  }

  /** Every class that uses what the other methods give must pass through this. */
  finish(written: ir.IrClass): ir.IrClass {
    return finished(this.#context.unit, written);
  }
}
