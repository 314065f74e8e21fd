/** Reports the faults of every native method in a unit, without lowering it. */

import type { Report } from "../../diagnostics/diagnostic.ts";
import type { ClassTable } from "../declare/class-table.ts";
import { isNativeMember } from "../interop/meanings.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { type ChildVisitor, visitExpressionChildren, visitStatementChildren } from "../typed/children.ts";
import type { TypedUnit } from "../typed/tree.ts";
import { translateBody } from "./translate-body.ts";

export function checkJsni(unit: TypedUnit, classes: ClassTable, report: Report): void {
  if (!unit.file.text.includes("native")) return;
  const visitor: ChildVisitor = {
    statement(node) {
      for (const member of node.kind === "class" ? node.members : []) {
        if (member.kind === "method" && hasFlag(member.symbol, Flag.native) && !isNativeMember(member.symbol))
          translateBody(member, unit.file, classes, (diagnostic) =>
            report({ ...diagnostic, isLatent: member.body === null }),
          );
      }
      visitStatementChildren(node, visitor);
    },
    expression: (node) => visitExpressionChildren(node, visitor),
    declare() {},
  };
  for (const typed of unit.classes) visitor.statement(typed);
}
