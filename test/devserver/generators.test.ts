import { expect, test } from "vitest";
import { startGwtc } from "../support/command.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const generator = (mark) => `import first from "./first.mjs"; import second from "./second.cjs";
  let runs = 0;
  export default { generate(requested, context) {
    const text = ["${mark}", first, second, ++runs].join("-");
    context.addClass("p.client.Made", \`package p.client; class Made extends App { public String toString() { return "\${text}"; } }\`);
    return "p.client.Made"; } };`;

test("each build runs a generator, and what it imports, as they are on the disk", async () => {
  const folder = temporaryFolder({
    "src/p/App.gwt.xml": `<module><entry-point class="p.client.App"/>
      <generate-with class="p.Maker"><when-type-is class="p.client.App"/></generate-with></module>`,
    "src/p/client/App.java": "package p.client; public class App { void onModuleLoad() { System.out.print(this); } }",
    "src/p/Maker.mjs": generator("mark1"),
    "src/p/first.mjs": 'export default "a";',
    "src/p/second.cjs": 'module.exports = "a";',
  });
  const [url] = await startGwtc(folder, "serve", "p.App", "--port", "0").waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  const after = async (files) => {
    writeFiles(folder, files);
    return /mark[\w-]+/.exec(await (await fetch(`${url}p.App/gwtc.program.js`)).text())?.[0];
  };
  expect(await after({})).toBe("mark1-a-a-1");
  expect(await after({ "src/p/Maker.mjs": generator("mark2") })).toBe("mark2-a-a-1");
  expect(await after({ "src/p/first.mjs": 'export default "b";' })).toBe("mark2-b-a-1");
  expect(await after({ "src/p/second.cjs": 'module.exports = "b";' })).toBe("mark2-b-b-1");
});
