/** Reads from a class file what its `@WebServlet`, `@WebFilter` or `@WebListener` says (JVMS 4.7.16). */
import { InputError } from "../diagnostics/input-error.ts";

export interface WebAnnotation {
  readonly kind: "Servlet" | "Filter" | "Listener";
  readonly className: string;
  /** A servlet's name. */
  readonly name: string;
  readonly patterns: readonly string[];
}

const TYPE = /^Lja(?:vax|karta)\/servlet\/annotation\/Web(Servlet|Filter|Listener);$/;
/** The bytes of a constant, by its tag. */
const CONSTANT_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

export function webAnnotationsOf(content: Uint8Array, displayPath: string): WebAnnotation[] {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (!bytes.includes("/servlet/annotation/Web")) return [];
  try {
    return new ClassReader(bytes).annotations();
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`${displayPath} is no class file`);
    throw error;
  }
}

/** The release of Java that a class file needs. */
export function javaReleaseOf(content: Uint8Array): number {
  return (content[7] ?? 0) - 44;
}

class ClassReader {
  #at = 8;
  /** A text, or for a class the index of its name. */
  readonly #constants: (string | number | undefined)[] = [];

  constructor(private readonly bytes: Buffer) {}

  annotations(): WebAnnotation[] {
    this.#readConstants();
    this.#skip(2);
    const className = String(this.#constants[Number(this.#constants[this.#short()])]).replaceAll("/", ".");
    this.#skip(2);
    this.#skip(2 * this.#short());
    for (const _ of ["fields", "methods"])
      this.#repeat(() => {
        this.#skip(6);
        this.#readAttributes();
      });
    const start = this.#readAttributes().get("RuntimeVisibleAnnotations");
    if (start === undefined) return [];
    this.#at = start;
    return this.#repeat(() => this.#annotation()).flatMap(({ type, values }) => {
      const kind = TYPE.exec(type)?.[1] as WebAnnotation["kind"] | undefined;
      const patterns = [...(values.get("value") ?? []), ...(values.get("urlPatterns") ?? [])];
      return kind === undefined ? [] : { kind, className, name: values.get("name")?.[0] || className, patterns };
    });
  }

  #readConstants(): void {
    const count = this.#short();
    for (let index = 1; index < count; index++) {
      const tag = this.bytes.readUInt8(this.#skip(1));
      if (tag === 1) this.#constants[index] = this.bytes.toString("utf8", this.#skip(this.#short()), this.#at);
      else if (tag === 7) this.#constants[index] = this.#short();
      else this.#skip(CONSTANT_SIZES[tag] ?? 0);
      if (tag === 5 || tag === 6) index++;
    }
  }

  /** Where each begins, by its name. */
  #readAttributes(): Map<string, number> {
    return new Map(this.#repeat(() => [this.#text(), this.#skip(this.bytes.readUInt32BE(this.#skip(4)))]));
  }

  #annotation(): { type: string; values: Map<string, string[]> } {
    return { type: this.#text(), values: new Map(this.#repeat(() => [this.#text(), this.#strings()])) };
  }

  /** Reads one value, and gives the strings in it. */
  #strings(): string[] {
    const tag = String.fromCharCode(this.bytes.readUInt8(this.#skip(1)));
    if (tag === "s") return [this.#text()];
    if (tag === "[") return this.#repeat(() => this.#strings()).flat();
    if (tag === "@") this.#annotation();
    else this.#skip(tag === "e" ? 4 : 2);
    return [];
  }

  #repeat<T>(read: () => T): T[] {
    return Array.from({ length: this.#short() }, read);
  }

  #text(): string {
    return String(this.#constants[this.#short()]);
  }

  #short(): number {
    return this.bytes.readUInt16BE(this.#skip(2));
  }

  /** Gives the place before. */
  #skip(count: number): number {
    this.#at += count;
    return this.#at - count;
  }
}
