/** What lowering knows while it works on one top-level class, and on one method of it. */

import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { errorAt, type Report } from "../../diagnostics/diagnostic.ts";
import { getLocal, NULL } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import type { ClassTable } from "../declare/class-table.ts";
import type { Absence } from "../declare/problems.ts";
import type { SourceFault, UnitFaults } from "../faults.ts";
import { isScriptField } from "../interop/uses.ts";
import type { Expression, JumpTarget, Lambda, TypedUnit } from "../typed/tree.ts";
import type { ClassSymbol, FieldSymbol, LocalSymbol } from "../types/symbols.ts";
import { type Type, VOID } from "../types/types.ts";
import { type Capture, type Captures, captureType, type Scope } from "./captures.ts";
import { ErasedTypes } from "./erased-types.ts";
import { getField } from "./ir-builders.ts";
import { fieldReference } from "./selectors.ts";

export interface LoweringInput {
  readonly unit: TypedUnit;
  readonly faults: UnitFaults;
  /** The path under its classpath entry, with `/`. */
  readonly sourcePath: string;
  readonly origin: ir.Origin;
  readonly classes: ClassTable;
  readonly report: Report;
}

export class UnitContext {
  readonly types: ErasedTypes;
  /** Whether bounds, stores, sizes, divisors and erased values are checked. The JRE checks what it needs by itself. */
  readonly checked: boolean;
  /** What lowering has found wrong, until the statement that holds it is done. */
  readonly faults: SourceFault[] = [];
  readonly lambdaClasses: ir.IrClass[] = [];
  readonly accessorClasses = new Map<string, ir.IrClass>();
  /** The references to fields that are properties in JavaScript. They are replaced once their class is lowered. */
  readonly scriptFields = new Map<ir.FieldReference, FieldSymbol>();

  constructor(
    readonly input: LoweringInput,
    readonly captures: Captures,
    /** The new strings that have an identity. */
    readonly sentinels: ReadonlySet<Expression>,
  ) {
    this.types = new ErasedTypes(input.classes);
    this.checked = input.unit.rules.checksAtRunTime;
  }

  position(offset: number): ir.Position {
    const { line, column } = this.input.unit.file.locate(offset);
    return { file: this.input.sourcePath, line, column };
  }

  error(offset: number, message: string, ...hints: string[]): void {
    this.report(errorAt(this.input.unit.file, offset, message, ...hints));
  }

  report(diagnostic: Diagnostic, absence: Absence | null = null): void {
    this.input.report(absence !== null || this.input.origin === "jar" ? { ...diagnostic, isLatent: true } : diagnostic);
    this.faults.push({ diagnostic, absence, isIndirect: false });
  }

  fieldReference(field: FieldSymbol): ir.FieldReference {
    const reference = fieldReference(field);
    if (isScriptField(field)) this.scriptFields.set(reference, field);
    return reference;
  }

  scopeOf(key: ClassSymbol | Lambda): Scope {
    const scope = this.captures.scopes.get(key);
    if (scope === undefined) throw new Error("a class or lambda was missed by the search for captures");
    return scope;
  }

  /** What the constructors of a class take after their declared parameters. */
  capturesOf(symbol: ClassSymbol): Capture[] {
    const scope = this.captures.scopes.get(symbol);
    return scope?.isClosure ? [...scope.fields.keys()] : [];
  }
}

export class MethodContext {
  readonly types: ErasedTypes;
  /** In a constructor, the parameters that bring the captures. The fields are not yet set before `this(...)`. */
  readonly captureParameters = new Map<Capture, ir.Local>();
  /** What a `yield` to each enclosing switch expression becomes. */
  readonly yields = new Map<JumpTarget, (value: Expression) => ir.Statement[]>();
  /** What stands for `this` in a `@JsOverlay`. */
  receiver: ir.Local | null = null;
  readonly #locals = new Map<LocalSymbol, ir.Local>();
  readonly #labels = new Map<JumpTarget, ir.Label>();

  constructor(
    readonly unit: UnitContext,
    readonly scope: Scope,
    /** The classes whose initialization has begun whenever this method runs. */
    readonly started: ReadonlySet<ClassSymbol>,
    readonly returnType: Type = VOID,
    /** It differs from `returnType` in a lambda, which implements an erased method. */
    readonly declaredReturnType: Type = returnType,
  ) {
    this.types = unit.types;
  }

  get self(): ir.Expression {
    if (this.receiver !== null) return getLocal(this.receiver);
    const { symbol, name } = this.scope;
    return { kind: "this", type: symbol === null ? name : this.types.name(symbol.raw) };
  }

  local(symbol: LocalSymbol): ir.Local {
    let local = this.#locals.get(symbol);
    if (local === undefined) {
      const type = this.types.name(symbol.type);
      local = { name: symbol.name, type: type === "null" ? "java.lang.Object" : type };
      this.#locals.set(symbol, local);
    }
    return local;
  }

  label(target: JumpTarget): ir.Label {
    let label = this.#labels.get(target);
    if (label === undefined) {
      label = { name: target.label ?? "label" };
      this.#labels.set(target, label);
    }
    return label;
  }

  /** The value of a local variable, or the instance of a class, wherever around this method it is declared. */
  read(capture: Capture, offset: number): ir.Expression {
    if ("kind" in capture && this.unit.captures.owners.get(capture) === this.scope) {
      return getLocal(this.local(capture));
    }
    let holder = this.self;
    for (let scope: Scope | null = this.scope; scope !== null; scope = scope.parent) {
      if (scope.symbol === capture) return holder;
      if (scope.fields.has(capture)) return this.#readField(holder, scope, capture);
      const outer = scope.parent?.symbol ?? null;
      if (outer === null || !scope.fields.has(outer)) break;
      holder = this.#readField(holder, scope, outer);
    }
    const what = "kind" in capture ? `the variable ${capture.name}` : `an instance of ${capture.name}`;
    this.unit.error(offset, `this needs ${what}, which cannot be reached from a static context`);
    return NULL;
  }

  #readField(holder: ir.Expression, scope: Scope, capture: Capture): ir.Expression {
    const parameter = scope === this.scope ? this.captureParameters.get(capture) : undefined;
    if (parameter !== undefined) return getLocal(parameter);
    const field = { owner: scope.name, name: scope.fields.get(capture) ?? "" };
    return getField(holder, field, this.types.name(captureType(capture)));
  }
}
