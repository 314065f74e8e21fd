import { expect, test } from "vitest";
import { GWT_USER, useJars } from "../support/gwt-user.ts";
import { compileWith } from "../support/gwt-user-page.ts";

const jars = useJars(GWT_USER);

const NUMBERS = ["Byte", "Char", "Short", "Int", "Long", "Float", "Double"];

const FILES = {
  "p/App.gwt.xml": `<module rename-to="app"><inherits name="com.google.gwt.core.Core"/>
    <source path="client"/><super-source path="jre"/><entry-point class="p.client.App"/></module>`,
  "p/jre/java/nio/Buffer.java": "package java.nio; public abstract class Buffer {}",
  ...Object.fromEntries(
    NUMBERS.map((name) => [
      `p/jre/java/nio/${name}Buffer.java`,
      `package java.nio; public abstract class ${name}Buffer extends Buffer {
        public static ${name}Buffer allocate(int size) { return null; } }`,
    ]),
  ),
  "p/jre/java/nio/Viewed.java": `package java.nio; public class Viewed extends FloatBuffer {
    public String toString() { return "viewed"; } }`,
  "p/client/App.java": `package p.client; import java.nio.*; import java.nio.charset.*;
    public class App implements com.google.gwt.core.client.EntryPoint {
      public void onModuleLoad() {
        FloatBuffer buffer = new Viewed();
        say(buffer + " " + "é".getBytes(StandardCharsets.UTF_8).length);
        try { StandardCharsets.UTF_8.encode("a"); } catch (LinkageError e) { say("lacking"); }
      }
      static native void say(String text) /*-{ $wnd.said.push(text); }-*/; }`,
};

test("buffers with subclasses of their own replace the JRE's, which loses only what needs its own", async () => {
  const { messages, permutations } = await compileWith(jars[0], FILES, () => ({ verify: true }));
  expect(messages).toEqual([expect.stringMatching(/what is missing: java\.nio\./)]);
  const page = { said: [] };
  new Function("document", permutations[0].script)({ currentScript: { gwtcDefine: (start) => start(page, {}, "") } });
  expect(page.said).toEqual(["viewed 2", "lacking"]);
});
