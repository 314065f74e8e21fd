import { findResource, findResources } from "../../gwtc/reflect/classpath.ts";
import { ByteArrayInputStream } from "../io/ByteArrayInputStream.ts";
import type { InputStream } from "../io/InputStream.ts";
import { URL } from "../net/URL.ts";
import { ArrayList } from "../util/ArrayList.ts";
import { Collections } from "../util/Collections.ts";
import type { Enumeration } from "../util/Enumeration.ts";
import { Objects } from "../util/Objects.ts";
import { Class } from "./Class.ts";
import { ClassNotFoundException } from "./ClassNotFoundException.ts";

/** The one loader, which has the classes and the resources that the linker has put into the program. */
export class ClassLoader {
  private static readonly SYSTEM: ClassLoader = new ClassLoader();

  private constructor() {}

  static getSystemClassLoader(): ClassLoader {
    return ClassLoader.SYSTEM;
  }

  static getSystemResourceAsStream(path: string): InputStream | null {
    const content = findResource(Objects.requireNonNull(path));
    return content === null ? null : new ByteArrayInputStream(content);
  }

  getResourceAsStream(path: string): InputStream | null {
    return ClassLoader.getSystemResourceAsStream(path);
  }

  static getSystemResource(path: string): URL | null {
    return URL._ofResource(path);
  }

  getResource(path: string): URL | null {
    return URL._ofResource(path);
  }

  /** @throws IOException */
  static getSystemResources(path: string): Enumeration<URL> {
    const urls = new ArrayList<URL>();
    for (const content of findResources(Objects.requireNonNull(path))) urls.add(URL._holding(path, content));
    return Collections.enumeration<URL>(urls);
  }

  /** @throws IOException */
  getResources(path: string): Enumeration<URL> {
    return ClassLoader.getSystemResources(path);
  }

  /** @throws ClassNotFoundException */
  loadClass(name: string): Class<unknown> {
    if (name.startsWith("[")) throw new ClassNotFoundException(name);
    return Class.forName$lazily(name, false, this);
  }

  /** @final */
  getParent(): ClassLoader | null {
    return null;
  }
}
