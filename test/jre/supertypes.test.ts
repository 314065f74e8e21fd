import { join } from "node:path";
import { expect, test } from "vitest";
import { emulatedClasses } from "../../scripts/api-page.ts";
import { java, javac } from "../../scripts/jvm.ts";
import { needOracle } from "../support/jdk.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

/** Prints, for each class that it is given, its public superclasses in order and then its other supertypes among the given. */
const ORACLE = `import java.util.*;
  public class Supertypes {
    static Class<?> load(String name) throws Exception {
      return Class.forName(name, false, ClassLoader.getSystemClassLoader());
    }

    public static void main(String[] names) throws Exception {
      for (String name : names) {
        Class<?> type = load(name);
        List<String> found = new ArrayList<>();
        for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
          if (java.lang.reflect.Modifier.isPublic(parent.getModifiers())) found.add(parent.getName());
        }
        for (String other : names) {
          Class<?> candidate = load(other);
          if (candidate != type && candidate.isInterface() && candidate.isAssignableFrom(type)) found.add(other);
        }
        System.out.println(name + ": " + String.join(" ", found));
      }
    }
  }`;

test("each class has the JDK's superclasses, and those of its interfaces that are emulated", (context) => {
  needOracle(context);
  const classes = emulatedClasses();
  const folder = temporaryFolder({ "Supertypes.java": ORACLE });
  expect(javac([join(folder, "Supertypes.java")], folder, folder)).toBeNull();
  const expected = java(folder, ["Supertypes", ...classes.map(({ name }) => name)]);
  const actual = classes.map((symbol) => {
    const ancestors = symbol.ancestors.filter((each) => each !== symbol && classes.includes(each));
    const superclasses = ancestors
      .filter((each) => !symbol.isInterface && !each.isInterface)
      .sort((a, b) => b.ancestors.length - a.ancestors.length);
    const interfaces = classes.filter((each) => each.isInterface && ancestors.includes(each));
    return `${symbol.name}: ${[...superclasses, ...interfaces].map(({ name }) => name).join(" ")}`;
  });
  expect(actual).toEqual(expected.trimEnd().split("\n"));
});
