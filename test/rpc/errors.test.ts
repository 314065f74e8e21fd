import { expect, test } from "vitest";
import { compileSketch } from "../support/module.ts";

async function messagesFor(sync, async, others = "") {
  const head = "package p.client; import com.google.gwt.user.client.rpc.*; import java.util.*;\n";
  const { messages } = await compileSketch({
    code: "SAsync service = GWT.create(S.class);",
    elements: '<inherits name="com.google.gwt.user.User"/>',
    files: {
      "client/S.java": `${head}interface S extends RemoteService { ${sync} }\n${others}`,
      "client/SAsync.java": `${head}interface SAsync { ${async} }`,
    },
  });
  return messages;
}

const TAKES_A = ["void f(A a);", "void f(A a, AsyncCallback<Void> c);"];

test.each([
  [["int f(String s);", ""], /^SAsync.java:2: .*write: void f\(java.lang.String s, AsyncCallback<Integer> callback\);/],
  [["int f();", "void f(AsyncCallback<String> c);"], /^SAsync.java:2: the callback of f cannot take its result/],
  [["int[] f();", "void f(AsyncCallback<Integer[]> c);"], /the callback of f cannot take its result/],
  [["List<Long> f();", "void f(AsyncCallback<List<Integer>> c);"], /the callback of f cannot take its result/],
  [
    [
      "void f(A<C> a);",
      "void f(A<C> a, AsyncCallback c);",
      "class A<T> implements IsSerializable { List<T> all; } class C {}",
    ],
    /^S.java:2: the parameter a of f .*; the field p.client.A.all; p.client.C implements neither/,
  ],
  [
    [
      "void f(A<String, C> a, A<C, String> fine);",
      "void f(A<String, C> a, A<C, String> fine, AsyncCallback c);",
      "class A<K, V> implements IsSerializable { V value; } class C {}",
    ],
    /^S.java:2: the parameter a of f .*; the field p.client.A.value; p.client.C implements neither/,
  ],
  [
    [...TAKES_A, "interface A extends IsSerializable {} class B<T> implements A { T value; }"],
    /^S.java:2: nothing here says what a p.client.B holds/,
  ],
  [[...TAKES_A, "class A extends ArrayList {}"], /^S.java:2: nothing here says what a p.client.A holds/],
  [["int f();", "int f(AsyncCallback<Integer> c);"], /returns void or Request/],
  [["", "void g(AsyncCallback<Void> c);"], /S has no method that g stands for/],
  [["Object f();", "void f(AsyncCallback c);"], /^S.java:2: the result of f cannot be serialized; Object is too wide/],
  [
    ["/** @gwt.typeArgs <java.lang.String> */ Map f();", "void f(AsyncCallback c);"],
    /^S.java:2: @gwt.typeArgs names one type.*every serializable class/,
  ],
  [
    [
      ...TAKES_A,
      "class A {} class A_CustomFieldSerializer { static void serialize(A a, SerializationStreamWriter out) {} }",
    ],
    /^S.java:2: .*without a static method serialize\(SerializationStreamWriter, A\)/,
  ],
  [["List f();", "void f(AsyncCallback c);"], /^S.java:2: java.util.List has no type arguments/],
  [
    [
      ...TAKES_A,
      "class A implements IsSerializable { List<B> all; } class B implements IsSerializable { C c; } class C {}",
    ],
    /^S.java:2: the parameter a of f .*; the field p.client.A.all; the field p.client.B.c; p.client.C implements neither/,
  ],
  [
    [...TAKES_A, "class A implements IsSerializable {} class B extends A { B(int i) {} }"],
    /^S.java:3: p.client.B is left out/,
  ],
  [[...TAKES_A, "class A implements IsSerializable { final int i = 1; }"], /^S.java:3: the field i is final/],
  [
    [
      ...TAKES_A,
      "class A extends B implements IsSerializable {} class B extends C { transient int t; }\nclass C { int id; }",
    ],
    /^S.java:4: the field id is not serialized, since p.client.B implements neither/,
  ],
])("a service that is at fault is reported: %j", async (parts, expected) => {
  expect(await messagesFor(...parts)).toEqual([expect.stringMatching(expected)]);
});

test.each([
  [
    "javax.naming.ldap",
    "Rdn",
    "implements java.io.Serializable { String type; }",
    [/Rdn has no form in the wire format/],
  ],
  ["javax.naming", "NamingException", "extends Exception {}", []],
  ["javax.money", "Amount", "implements java.io.Serializable { int cents; }", []],
])(
  "what the JDK has decides whether a class of %s can travel, and not its package",
  async (home, name, rest, expected) => {
    const head = `package p.client; import com.google.gwt.user.client.rpc.*; import ${home}.*;`;
    const { messages } = await compileSketch({
      code: "SAsync service = GWT.create(S.class);",
      elements: '<inherits name="com.google.gwt.user.User"/><source path="client"/><super-source path="emul"/>',
      files: {
        "client/S.java": `${head} interface S extends RemoteService { ${name} f(); }`,
        "client/SAsync.java": `${head} interface SAsync { void f(AsyncCallback<${name}> c); }`,
        [`emul/${home.replaceAll(".", "/")}/${name}.java`]: `package ${home}; public class ${name} ${rest}`,
      },
    });
    expect(messages).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  },
);

test("a class is at fault when it leads back to one that is", async () => {
  const messages = await messagesFor(
    "void f(A a, B b);",
    "void f(A a, B b, AsyncCallback<Void> c);",
    "class A implements IsSerializable { B b; C c; } class B implements IsSerializable { A a; } class C {}",
  );
  expect(messages).toEqual([
    expect.stringMatching(/the parameter a of f .*; the field p.client.A.c;/),
    expect.stringMatching(/the parameter b of f .*; the field p.client.B.a; the field p.client.A.c;/),
  ]);
});
