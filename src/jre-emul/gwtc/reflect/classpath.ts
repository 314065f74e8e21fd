/** The classes and resources that the linker has put into the program, and what it knows of the others. */

import { Class } from "../../java/lang/Class.ts";
import { InternalError } from "../../java/lang/InternalError.ts";
import { JsArray } from "../js/JsArray.ts";
import { bytesOf } from "../lang/text.ts";
import type { Type as RunTimeType } from "../runtime/Type.ts";
import { Json } from "./Json.ts";
import { LeftOutError } from "./LeftOutError.ts";
import { Linked } from "./Linked.ts";

const classNames: Json = Json.parse(Linked.classNames());
const resources: Json = Json.parse(Linked.resources());
const inventory: Json = Json.parse(Linked.inventory());

/** `hashOf` in `src/closed-world/inventory.ts` is the same. A chance match only turns an absence into an error. */
function mayExist(path: string): boolean {
  const unlisted = inventory.list("unlisted");
  for (let i = 0; i < unlisted.length(); i++) if (path.startsWith(unlisted.at(i).asText())) return true;
  const hash = pure<string>`((${path.hashCode()} >>> 0) % 36 ** 5).toString(36).padStart(5, "0")`;
  const hashes = inventory.text("hashes");
  for (let at = hashes.indexOf(hash); at >= 0; at = hashes.indexOf(hash, at + 1)) if (at % 5 === 0) return true;
  return false;
}

/** What the inventory lists for a class, or for its class file. */
function sourceOf(slashedName: string): string {
  return pure<string>`${slashedName}.replace(/(?<!^|\/)\$.*|$/, ".java")`;
}

/** By its binary name. Null if there is none. */
export function findClass(name: string, initializes: boolean): Class<unknown> | null {
  if (name.startsWith("[")) return findArrayClass(name);
  if (Linked.isGenerator()) return Class.forType(reads<RunTimeType | null>`$wnd.runTimeTypes.find(${name})`);
  const found = classNames.find(name);
  if (found === null) {
    if (!name.contains("/") && mayExist(sourceOf(name.replace$char(char("."), char("/")))))
      throw LeftOutError.ofClass("the class", name);
    return null;
  }
  if (initializes) Linked.initialize(found.asNumber());
  return Linked.type(found.asNumber());
}

function findArrayClass(name: string): Class<unknown> | null {
  const rest = name.substring(1);
  if (rest.length() === 1) return findPrimitiveArrayClass(rest.charAt(0));
  const isClass = rest.startsWith("L") && rest.endsWith(";") && !rest.startsWith("L[");
  if (!isClass && !rest.startsWith("[")) return null;
  const component = findClass(isClass ? rest.substring(1, rest.length() - 1) : rest, false);
  return component === null ? null : component.arrayType();
}

function findPrimitiveArrayClass(letter: char): Class<unknown> | null {
  const all: Class<unknown>[] = [
    classOf<boolean[]>(),
    classOf<byte[]>(),
    classOf<char[]>(),
    classOf<short[]>(),
    classOf<int[]>(),
    classOf<long[]>(),
    classOf<float[]>(),
    classOf<double[]>(),
  ];
  for (const each of all) if (each.getName().charAt(1) === letter) return each;
  return null;
}

/** `path` is from the root of the classpath. Null if there is no such file. */
export function findResource(written: string): byte[] | null {
  const path = normalized(written);
  if (Linked.isGenerator()) {
    const given = reads<unknown>`$wnd.readResource(${path})`;
    return given === null ? null : bytesOf(given);
  }
  const content = resources.find(path);
  if (content === null) {
    if (mayExist(path)) throw new LeftOutError(`the resource ${path}`, `--resources ${path}`);
    if (path.endsWith(".class") && mayExist(sourceOf(path.substring(0, path.length() - 6))))
      throw new InternalError(`a compiled program has no class files, so ${path} cannot be read`);
    return null;
  }
  return decoded(content);
}

/** Each entry's file of that path. */
export function findResources(path: string): byte[][] {
  const all = JsArray.create<byte[]>();
  const first = findResource(path);
  if (first !== null) all.push(first);
  while (first !== null && !Linked.isGenerator()) {
    const next = resources.find(`${normalized(path)}\n${all.length()}`);
    if (next === null) break;
    all.push(decoded(next));
  }
  return all.toArray(newArray<byte[]>(0));
}

function decoded(content: Json): byte[] {
  const text = pure<string>`${content}[0] == "b" ? atob(${content}.slice(1)) : ${content}.slice(1)`;
  const bytes = newArray<byte>(text.length());
  for (let i = 0; i < bytes.length; i++) bytes[i] = byte(text.charAt(i));
  return bytes;
}

function normalized(path: string): string {
  const names = JsArray.create<string>();
  const written = reads<JsArray<string>>`${path}.split("/")`;
  for (let i = 0; i < written.length(); i++) {
    const name = written.get(i);
    if (name.equals("..") && names.length() > 0) names.pop();
    else if (!name.equals(".") && (i === 0 || !name.isEmpty())) names.push(name);
  }
  return names.join("/");
}
