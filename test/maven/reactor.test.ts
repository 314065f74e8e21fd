import { join } from "node:path";
import { expect, test } from "vitest";
import { findGwtReactor } from "../../src/maven/reactor.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const pom = (name: string, content = "") => `<project><artifactId>${name}</artifactId>${content}</project>`;
const uses = (name: string) => `<dependency><artifactId>${name}</artifactId></dependency>`;
const modules = (...names: string[]) =>
  `<modules>${names.map((name) => `<module>${name}</module>`).join("")}</modules>`;

test("a reactor reaches as far as its projects name each other, and into the profile that has the application", () => {
  const folder = temporaryFolder({
    "pom.xml": pom("samples", modules("game", "other")),
    "other/pom.xml": pom("other", uses("gwt-user")),
    "game/pom.xml": pom(
      "game",
      `${modules("core")}<profile><id>phone</id>${modules("phone")}</profile><profile><id>web</id>${modules("html")}</profile>`,
    ),
    "game/core/pom.xml": pom("core"),
    "game/phone/pom.xml": pom("phone", uses("core")),
    "game/html/pom.xml": pom("html", uses("core") + uses("gwt-user")),
  });
  for (const start of ["game", "game/html"])
    expect(findGwtReactor(join(folder, start))).toMatchObject({ root: join(folder, "game"), profile: "web" });
  expect(findGwtReactor(join(folder, "other"))).toMatchObject({ root: join(folder, "other"), profile: null });
});
