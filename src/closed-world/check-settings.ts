/** Tells of each pattern of `--reflect` and `--resources` that selects nothing. */
import type { Report } from "../diagnostics/diagnostic.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import { filesMatching } from "./resources.ts";
import type { World } from "./selection.ts";
import { classesMatching } from "./selection.ts";

export function checkSettings(world: World, report: Report): void {
  for (const pattern of world.reflect.flatMap((each) => each.split("+"))) {
    if (classesMatching(pattern, world).length === 0)
      report(errorAt(null, 0, `--reflect ${pattern} names no class that has source`, "write a.B, a.* or a.**"));
  }
  for (const pattern of world.resources) {
    if (filesMatching(pattern, world.classpath).length === 0)
      report(
        errorAt(
          null,
          0,
          `--resources ${pattern} matches no file of the classpath`,
          "write a path from its root, such as data/**",
        ),
      );
  }
}
