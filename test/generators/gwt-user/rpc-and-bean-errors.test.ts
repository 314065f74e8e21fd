import { expect, test } from "vitest";
import { compile } from "../../../dist/index.js";
import { GWT_USER, useJars } from "../../support/gwt-user.ts";
import { temporaryFolder } from "../../support/temporary-folder.ts";

const jars = useJars(GWT_USER);

/** Lines of a file. A `^` stands where a message must point, and a line that has one is followed by that message. */
const LINES = [
  [
    "package p.client; import com.google.gwt.core.client.*; import com.google.gwt.user.client.rpc.*; import java.util.*;",
  ],
  ["import com.google.web.bindery.autobean.shared.*; public class App implements EntryPoint {"],
  ["static class Plain {} static class Holder implements IsSerializable { Inner inner; }"],
  ["static class Inner implements IsSerializable { Holder back; Plain plain; }"],
  ["static class Box<T> implements IsSerializable { T item; } interface Shape {}"],
  ["interface Broken extends RemoteService {"],
  ["void a(Object ^any);", "error: the parameter any of a cannot be serialized Object is too wide"],
  ["Holder ^b();", "the result of b .*Holder.inner the field .*Inner.plain .*Plain implements neither"],
  ["void c(Box<Plain> ^box);", "the field p.client.App.Box.item p.client.App.Plain implements neither"],
  ["void d(Shape[] ^all);", "Shape has no subclass that can be serialized"],
  ["void e(ArrayDeque<String> ^queue); }", "ArrayDeque has no form in the wire format"],
  ["interface BrokenAsync { void a(Object o, AsyncCallback c); void b(AsyncCallback c);"],
  [
    "void c(Box<Plain> b, AsyncCallback c); void d(Shape[] s, AsyncCallback c); void e(ArrayDeque<String> q, AsyncCallback c); }",
  ],
  [
    "interface ^Alone extends RemoteService { int f(); }",
    "needs an interface AloneAsync.*void f.AsyncCallback<Integer>",
  ],
  ["interface Odd extends RemoteService { int f(); }"],
  ["interface OddAsync { int ^f(AsyncCallback c); }", "returns void or Request or RequestBuilder"],
  ["static class Base implements IsSerializable { final int ^id = 1; }", "warning: the field id is final"],
  ["static class ^Sub extends Base { Sub(int n) {} }", "warning: .*Sub is left out .* no constructor without"],
  ["static class ^Item {}", "warning: .*Item is left out of remote calls"],
  ["static class Custom {} static class ^Custom_CustomFieldSerializer {}", "needs a static method serialize"],
  ["abstract static class Top {} static class ^Top_CustomFieldSerializer {}", "needs a static method serialize"],
  [
    "static class Below extends Top implements IsSerializable {} static class Deep implements IsSerializable { Below below; }",
  ],
  ["interface Loose extends RemoteService { void f(Base base, List<Item> items, Custom custom, Deep deep,"],
  ["Set ^raw); }", "warning: java.util.Set does not say what its collections hold"],
  ["interface LooseAsync { void f(Base b, List<Item> i, Custom c, Deep d, Set r, AsyncCallback back); }"],
  [
    '@RpcToken.RpcTokenImplementation("p.Lost") interface ^Signed extends RemoteService {}',
    "p.Lost is not on the source",
  ],
  ["interface SignedAsync {} interface Busy { void work(int hours); }"],
  ["static class ^Hidden {}", "the category p.client.App.Hidden must be public"],
  ["@AutoBeanFactory.Category(Hidden.class) interface Beans extends AutoBeanFactory {"],
  ["AutoBean<Plain> ^plain();", "plain must return an AutoBean of an interface"],
  [
    "AutoBean<Busy> ^busy();",
    "Busy has methods that are no getters or setters: work.int. implement them in a @Category",
  ],
  ["AutoBean<Busy> ^wrap(String text); }", "wrap can take nothing but the Busy that it wraps"],
  ["public void onModuleLoad() { GWT.create(Broken.class); GWT.create(Alone.class); GWT.create(Odd.class);"],
  ["GWT.create(Loose.class); GWT.create(Signed.class); GWT.create(Beans.class); } }"],
];

test("one compile shows each mistake of services and beans once, at its place", { timeout: 60_000 }, async () => {
  const folder = temporaryFolder({
    "p/App.gwt.xml": `<module><inherits name="com.google.gwt.user.RemoteService"/><entry-point class="p.client.App"/>
      <inherits name="com.google.web.bindery.autobean.AutoBean"/><set-property name="user.agent" value="safari"/></module>`,
    "p/client/App.java": LINES.map(([line]) => line.replace("^", "")).join("\n"),
  });
  const { messages } = await compile({
    module: "p.App",
    classpath: [folder, jars[0]],
    out: `${folder}/www`,
    draft: true,
  });
  const said = messages.map(({ line, column, severity, message, hints }) => [
    `${line}:${column}`,
    `${severity}: ${message} ${hints.join(" ")}`,
  ]);
  const expected = LINES.flatMap(([line, message], at) =>
    message === undefined ? [] : [[`${at + 1}:${line.indexOf("^") + 1}`, expect.stringMatching(message)]],
  );
  expect(Object.fromEntries(said)).toEqual(Object.fromEntries(expected));
  expect(said).toHaveLength(expected.length);
});
