/** Makes a program whose classes, statics and callbacks are spread at random over split points. */
import { Random } from "../../../scripts/fuzz/random.ts";

const CLASSES = 9;

/** The members of a class, among them `static void begin()`. They call `say(text)`, last with "end". */
export function splitProgram(seed: number): string {
  const random = new Random(seed);
  let serial = 0;
  const anyClass = (limit = CLASSES) => random.below(limit);
  const onEach = (type: string, action: string) => {
    const name = `o${serial++}`;
    return `for (Object ${name} : made.toArray()) if (${name} instanceof ${type}) ${action.replaceAll("#", `((${type}) ${name})`)};`;
  };
  /** Code of a class uses only those before it, so nothing recurses. */
  const simple = (limit: number): string => {
    if (limit === 0) return `say("leaf ${serial++}");`;
    const type = `C${anyClass(limit)}`;
    return random.pick([
      () => `say("static " + ${type}.work(${serial++}));`,
      () => `say("count " + ${type}.count++);`,
      () => `say("table " + ${type}.TABLE[${random.below(2)}]);`,
      () => `made.add(new ${type}());`,
      () => `made.add(new ${type}());`,
      () => `${type}.last = new ${type}();`,
      () => `if (${type}.last != null) say(${type}.last.own${type}());`,
      () => `say("script " + ${type}.script());`,
      () => `say("enum " + Colour.values()[${random.below(2)}].describe());`,
      () => `say(${type}.class.getName() + " " + ${type}.class.getSuperclass());`,
      () => `made.add(new ${type}[] { null });`,
      () => `later.add(() -> say("lambda " + ${type}.work(${serial++})));`,
    ])();
  };
  const using = (): string => {
    const index = anyClass();
    const type = `C${index}`;
    return random.pick([
      () => onEach(`I${random.below(3)}`, `say(#.tag())`),
      () => onEach(type, `say(#.shared${random.below(2)}())`),
      () => onEach(type, `say(#.own${type}())`),
      () => onEach(`${type}[]`, `say("array " + #.length)`),
      () => onEach("Base", `say(#.getClass().getName() + " " + # + " " + viaScript(#))`),
      () => `try { say(${type}.last.own${type}()); } catch (NullPointerException e${serial++}) { say("none"); }`,
      () =>
        `try { say("cast " + ((${type}) made.get(made.size() - 1)).field); } catch (ClassCastException e${serial++}) { say("other"); }`,
      () => `for (Runnable r${serial} : new ArrayList<>(later)) r${serial++}.run();`,
    ])();
  };
  const block = (depth: number): string =>
    random
      .several(2, 5, () =>
        random.weighted([
          [4, () => simple(CLASSES)],
          [4, using],
          [depth < 3 ? 3 - depth : 0, () => split(depth)],
        ]),
      )
      .join("\n");
  const split = (depth: number): string => {
    const name = random.chance(25) ? `C${random.below(2)}.class, ` : "";
    const call = `pending++; GWT.runAsync(${name}new Callback() { public void onSuccess() {\n${block(depth + 1)}\nfinish(); } });`;
    return random.chance(25) ? `for (int i${serial} = 0; i${serial} < 2; i${serial++}++) { ${call} }` : call;
  };
  const classes = Array.from({ length: CLASSES }, (_, index) => {
    const name = `C${index}`;
    const parent = index > 0 && random.chance(50) ? `C${anyClass(index)}` : "Base";
    const overrides = [0, 1]
      .filter(() => random.chance(50))
      .map((n) => `String shared${n}() { ${simple(index)} return "${name}.${n} " + super.shared${n}(); }`);
    return `static class ${name} extends ${parent} implements I${random.below(3)} {
      static int count = ${index}; static ${name} last; static final int[] TABLE = { ${index}, ${serial++} };
      ${random.chance(40) ? `static { say("init ${name}"); ${simple(index)} }` : ""}
      ${name}() { field += ${index + 1}; }
      static int work(int n) { ${simple(index)} return n * ${index + 2} + count; }
      String own${name}() { ${simple(index)} return "own ${name} ${random.chance(50) ? '" + field++' : '"'}; }
      public String tag() { return "tag ${name}"; }
      ${overrides.join("\n")}
      static native int script() /*-{
        tally${index % 2} = (typeof tally${index % 2} == "number" ? tally${index % 2} : 0) + 1;
        return ({ tally${index % 2} }).tally${index % 2} + @p.client.App.${name}::count++ + @p.client.App.${name}::work(I)(1);
      }-*/;
    }`;
  });
  const start = [simple(CLASSES), ...random.several(3, 5, () => split(0)), block(0)];
  return `static final List<Object> made = new ArrayList<>(List.of("first"));
    static final List<Runnable> later = new ArrayList<>();
    static int pending = 1;
    static void finish() { if (--pending == 0) say("end"); }
    static native String viaScript(Object value) /*-{ return "" + value; }-*/;
    interface I0 { String tag(); } interface I1 { String tag(); } interface I2 extends I0 {}
    enum Colour { RED { String describe() { return "warm"; } }, BLUE; String describe() { return name(); } }
    static class Base {
      int field;
      String shared0() { return "base"; } String shared1() { return "base " + field; }
      public String toString() { return "field " + field; }
    }
    ${classes.join("\n")}
    static void begin() { ${start.join("\n")} finish(); }`;
}
