import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { node } from "../support/command.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const FILES = {
  "plugins/Far.java":
    "package plugins; public class Far { public int size = 3; public void save(java.io.File f) { f.delete(); } }",
  "data/a.txt": "the text of a",
  "secrets.properties": "password=hunter2",
};

async function program(statements, options = {}, folder = temporaryFolder(FILES)) {
  writeFiles(folder, {
    "T.java": `public class T { public static void main(String[] args) throws Exception { ${statements} } }`,
  });
  const out = join(folder, "main.js");
  const { messages, permutations } = await compile({ main: "T", classpath: [folder], out, verify: true, ...options });
  const run = (...words) => {
    const { stdout, stderr } = node(folder, out, ...words);
    return (stdout + stderr).trim();
  };
  return { messages: messages.map(({ message }) => message), script: permutations[0]?.script, run };
}

const READ = `java.io.InputStream in = T.class.getResourceAsStream(args[0]);
  System.out.println(in == null ? "absent" : new String(in.readAllBytes()));`;

test("a resource that was left out names the setting, and only one that does not exist is absent", async () => {
  const { run, script } = await program(`System.out.print("secrets.properties".length() > 99 ? "?" : ""); ${READ}`);
  expect(run("/data/a.txt")).toContain(
    "left out the resource data/a.txt; to keep it, compile with --resources data/a.txt",
  );
  expect(run("/data/b.txt")).toBe("absent");
  expect(run("T.class")).toContain("has no class files");
  expect(script).not.toMatch(/hunter2|the text of a/);
  expect((await program(READ, { resources: ["data/**"] })).run("data/a.txt")).toBe("the text of a");
});

test("no name leads out of the classpath", async () => {
  const outer = temporaryFolder({ "key.txt": "hunter2", "src/x.txt": "" });
  const { script, run } = await program(
    'System.out.println(T.class.getResourceAsStream("/../key.txt"));',
    {},
    join(outer, "src"),
  );
  expect(script).not.toContain("hunter2");
  expect(run()).toBe("null");
});

test("a class that was left out names the setting, and what only reflection can call may lack parts of the JDK", async () => {
  const statements = `Class<?> type = Class.forName(args[0]);
    System.out.println(type.getFields()[0].get(type.getConstructor().newInstance()) + " " + type.getDeclaredMethods().length);
    if (args.length > 1) type.getDeclaredMethods()[0].invoke(null);`;
  const folder = temporaryFolder(FILES);
  const { run, script } = await program(statements, {}, folder);
  expect(run("plugins.Far")).toContain(
    "left out the class plugins.Far; to keep it, compile with --reflect plugins.Far",
  );
  expect(run("plugins.Near")).toContain("ClassNotFoundException: plugins.Near");
  expect(run("java.util.BitSet")).toContain("--reflect java.util.BitSet");
  expect((await program(statements, {}, folder)).script, "its own output changes nothing").toBe(script);
  const kept = await program(statements, { reflect: ["plugins.*"] });
  expect(kept.messages).toEqual([expect.stringContaining("what is missing: java.io.File")]);
  expect(kept.run("plugins.Far")).toBe("3 1");
});

test("the members of a JDK class are never listed in part", async () => {
  const { run } = await program(`Object list = new java.util.ArrayList<>();
    if (args[0].equals("methods")) System.out.println(list.getClass().getMethods());
    for (var field : list.getClass().getDeclaredFields()) field.setAccessible(true);`);
  expect(run("methods")).toContain("--reflect java.util.ArrayList");
  expect(run("fields")).toContain("does not show the private fields of java.util.ArrayList");
});

test("a local class has its members when its file comes from the cache", async () => {
  const folder = temporaryFolder();
  const options = { cacheDir: temporaryFolder() };
  const statements = "record R(int x) {} System.out.println(new R(1).getClass().getDeclaredFields()[0]);";
  for (const _ of ["cold", "warm"])
    expect((await program(statements, options, folder)).run()).toBe("private final int T$1R.x");
});

test("a setting that selects nothing is an error", async () => {
  const { messages } = await program("", { reflect: ["plugin.*"], resources: ["date/**"] });
  expect(messages).toEqual([
    "--reflect plugin.* names no class that has source",
    "--resources date/** matches no file of the classpath",
  ]);
});
