import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { isStray } from "../../src/driver/stray-files.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

test("of the working folder, only code and what lies in packages is input", () => {
  const folder = temporaryFolder({ "com/shop/Shop.gwt.xml": "", "war/index.html": "" });
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder);
  onTestFinished(() => cwd.mockRestore());
  const input = ["src/data.json", "lib/a.jar", "com/shop/public/img/a.png", "org/gone/A.java", "Words.properties"];
  const strays = ["out.txt", "Shop.jar", "index.html", "war/index.html", "src2/data.json", "com/notes.md"];
  const roots = ["src", "lib/a.jar", "."].map((root) => join(folder, root));
  expect([...input, ...strays].filter((path) => isStray(join(folder, path), roots))).toEqual(strays);
});
