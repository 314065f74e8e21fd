/**
 * Puts a fault in the place of each statement that needs the code of a class which has only a class file. It looks at
 * the IR, where nothing is implied any more. No program that is left can have an instance of such a class, so a
 * variable of that type is null, `instanceof` is false, and a `catch` takes nothing.
 */
import { errorAt } from "../../diagnostics/diagnostic.ts";
import type * as ir from "../../ir/nodes.ts";
import { type Block, mapBlock, mapOperands, mapParts } from "../../ir/walk.ts";
import type { ClassTable } from "../declare/class-table.ts";
import type { SourceFault } from "../faults.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { ClassSymbol } from "../types/symbols.ts";
import type { UnitContext } from "./context.ts";
import { lowerFaults, throwing } from "./faults.ts";
import { selectorOf } from "./selectors.ts";

export function withoutCompiledCode(unit: UnitContext, lowered: ir.IrClass): ir.IrClass {
  const table = unit.input.classes;
  if (table.compiled.isEmpty) return lowered;
  const faultAt = (position: ir.Position, symbol: ClassSymbol): SourceFault => {
    const { file } = unit.input.unit;
    const absence = table.compiled.absenceOf(symbol);
    const diagnostic = errorAt(file, file.offsetOf(position), ...absence.explanation);
    unit.input.report({ ...diagnostic, isLatent: true });
    return { diagnostic, absence, isIndirect: false };
  };
  const rewrite = (block: Block, around: ir.Position): Block =>
    mapBlock(block, (statement) => {
      const start = statement.position ?? around;
      const needed = new Map<ClassSymbol, ir.Position>();
      const visit = (node: ir.Expression, outer: ir.Position): ir.Expression => {
        const position = node.position ?? outer;
        const visited = mapOperands(
          node,
          (operand) => visit(operand, position),
          (inner) => rewrite(inner, position),
        );
        const symbol = neededBy(table, node);
        if (symbol !== undefined && (needed.get(symbol) ?? start) === start) needed.set(symbol, position);
        return visited;
      };
      const rewritten = mapParts(
        statement,
        (node) => visit(node, start),
        (inner) => rewrite(inner, start),
      );
      const faults = [...needed].map(([symbol, position]) => faultAt(position, symbol));
      return faults.length === 0 ? rewritten : throwing(unit, faults);
    });
  const inherited = [lowered.superclass ?? [], lowered.interfaces]
    .flat()
    .flatMap((name) => table.compiled.known(name) ?? [])
    .map((symbol) => faultAt(lowered.position, symbol));
  return {
    ...lowered,
    methods: lowered.methods.map((method) => ({
      ...method,
      body: method.body && rewrite(method.body, method.position),
    })),
    faults:
      inherited.length === 0 ? lowered.faults : [...(lowered.faults ?? []), ...(lowerFaults(unit, inherited) ?? [])],
  };
}

function neededBy(table: ClassTable, node: ir.Expression): ClassSymbol | undefined {
  const compiled = (type: ir.IrType) => table.compiled.known(elementOf(type));
  switch (node.kind) {
    case "getStatic":
    case "setStatic":
    case "getField":
    case "setField":
      return compiled(node.field.owner);
    case "new":
      return compiled(node.method.owner);
    case "call":
      return table.compiled.known(node.method.owner) ?? compiledDeclarer(table, node.method);
    case "initializeClass":
      return compiled(node.name);
    case "typeLiteral":
      return compiled(node.of);
    case "create":
      return compiled(node.requested);
    case "newArray":
    case "arrayLiteral":
      return compiled(node.type);
    case "cast":
    case "fromScript":
      return compiled(node.type) ?? compiledOverlay(table, node.type);
    case "instanceOf":
      return compiledOverlay(table, node.tested);
    default:
      return undefined;
  }
}

function elementOf(type: ir.IrType): string {
  return type.endsWith("[]") ? type.slice(0, type.indexOf("[")) : type;
}

/** For a method that a class with source has only from a class file. */
function compiledDeclarer(table: ClassTable, { owner, selector }: ir.MethodReference): ClassSymbol | undefined {
  const symbol = table.knownClass(owner);
  if (symbol === undefined || !symbol.ancestors.some((each) => table.compiled.has(each))) return undefined;
  const name = selector.slice(0, selector.indexOf("("));
  const declaring = symbol.ancestors.filter(({ methods }) =>
    methods.get(name)?.some((each) => selectorOf(each) === selector),
  );
  return declaring.every((each) => table.compiled.has(each)) ? declaring[0] : undefined;
}

/** Any JavaScript object is an instance of an overlay, though nothing has made it. */
function compiledOverlay(table: ClassTable, type: ir.IrType): ClassSymbol | undefined {
  const symbol = table.knownClass(elementOf(type));
  const found = symbol?.ancestors.find((each) => table.compiled.has(each));
  return symbol !== undefined && hasFlag(symbol, Flag.overlay) ? found : undefined;
}
