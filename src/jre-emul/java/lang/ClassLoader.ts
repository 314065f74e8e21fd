import { bytesOf } from "../../gwtc/lang/text.ts";
import { ByteArrayInputStream } from "../io/ByteArrayInputStream.ts";
import { InputStream } from "../io/InputStream.ts";
import { Objects } from "../util/Objects.ts";

/**
 * Gives a generator the files of the classpath.
 * @generators
 */
export class ClassLoader {
  private static readonly SYSTEM: ClassLoader = new ClassLoader();

  private constructor() {}

  static getSystemClassLoader(): ClassLoader {
    return ClassLoader.SYSTEM;
  }

  static getSystemResourceAsStream(path: string): InputStream | null {
    const content = reads<unknown>`$wnd.readResource(${Objects.requireNonNull(path)})`;
    if (content === null) return null;
    return new ByteArrayInputStream(bytesOf(content));
  }

  getResourceAsStream(path: string): InputStream | null {
    return ClassLoader.getSystemResourceAsStream(path);
  }
}
