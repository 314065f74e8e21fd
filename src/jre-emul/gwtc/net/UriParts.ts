import { Integer } from "../../java/lang/Integer.ts";
import { Math } from "../../java/lang/Math.ts";
import { URISyntaxException } from "../../java/net/URISyntaxException.ts";
import { JsArray } from "../js/JsArray.ts";

/** What may stand in each part (RFC 2396), besides escapes and the letters beyond ASCII. */
export const IN_USER: string = "\\w!.~*'()\\-;:&=+$,";
export const IN_AUTHORITY: string = "\\w!.~*'()\\-;:&=+$,@";
export const IN_PATH: string = "\\w!.~*'()\\-;:&=+$,@/";
export const IN_QUERY: string = "\\w!.~*'()\\-;:&=+$,@/?\\[\\]";

/** A regular expression for one character that must be escaped. */
export function illegalIn(allowed: string, keepsEscapes: boolean): string {
  return `[^${allowed}%\\x80-\\u{10ffff}]|[\\p{Cc}\\p{Z}]|%${keepsEscapes ? "(?![\\da-fA-F]{2})" : ""}`;
}

/** The parts of a URI, as they are written. Each is null where it is absent. */
export class UriParts {
  scheme: string | null = null;
  /** What follows the scheme of an opaque one. */
  opaque: string | null = null;
  authority: string | null = null;
  user: string | null = null;
  host: string | null = null;
  port: int = -1;
  path: string | null = null;
  query: string | null = null;
  fragment: string | null = null;

  /** @throws URISyntaxException */
  static parse(text: string, needsHost: boolean): UriParts {
    const parts = new UriParts();
    const found = reads<
      JsArray<string>
    >`/^(?:([^:/?#]*):)?((?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?)(?:#(.*))?$/s.exec(${text}).map((part) => part ?? null)`;
    parts.scheme = found.get(1);
    let at = 0;
    if (parts.scheme !== null) {
      if (parts.scheme.isEmpty()) throw new URISyntaxException(text, "Expected scheme name", 0);
      const bad = pure<int>`${parts.scheme}.search(/^[^a-z]|[^a-z\d+.-]/i)`;
      if (bad >= 0) throw new URISyntaxException(text, "Illegal character in scheme name", bad);
      at = parts.scheme.length() + 1;
    }
    if (parts.scheme !== null && !found.get(2).startsWith("/")) {
      if (found.get(2).isEmpty()) throw new URISyntaxException(text, "Expected scheme-specific part", at);
      parts.opaque = checked(text, at, found.get(2), IN_QUERY, "opaque part");
    } else {
      const authority: string | null = found.get(3);
      if (authority !== null) {
        at += 2;
        if (at === text.length()) throw new URISyntaxException(text, "Expected authority", at);
        if (!authority.isEmpty()) parts.readAuthority(text, at, authority, needsHost);
        at += authority.length();
      }
      parts.path = checked(text, at, found.get(4), IN_PATH, "path");
      parts.query = checked(text, at + found.get(4).length() + 1, found.get(5), IN_QUERY, "query");
    }
    parts.fragment = checked(text, text.indexOf("#") + 1, found.get(6), IN_QUERY, "fragment");
    return parts;
  }

  /**
   * One that names no host belongs to a registry.
   * @throws URISyntaxException
   */
  private readAuthority(text: string, at: int, authority: string, needsHost: boolean): void {
    const found = reads<JsArray<string> | null>`/^(?:([^@[\]]*)@)?(\[[\da-f:.]*:[\da-f:.]*(?:%[\w.]+)?\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d?\d)|[a-z\d](?:[a-z\d-]*[a-z\d])?\.?|(?:[a-z\d](?:[a-z\d-]*[a-z\d])?\.)+[a-z](?:[a-z\d-]*[a-z\d])?\.?)(?::(\d{0,9}))?$/i.exec(${authority})?.map((part) => part ?? null) ?? null`;
    this.authority = authority;
    if (found === null) {
      checked(text, at, authority, IN_AUTHORITY, "authority");
      if (needsHost)
        throw new URISyntaxException(
          text,
          "Illegal character in hostname",
          at + Math.max(0, pure<int>`${authority}.search(/[^a-z\d.:@-]/i)`),
        );
      return;
    }
    this.user = checked(text, at, found.get(1), IN_USER, "user info");
    this.host = found.get(2);
    if (found.get(3) !== null && !found.get(3).isEmpty()) this.port = Integer.parseInt(found.get(3));
  }

  copy(): UriParts {
    return intrinsic<UriParts>("cloneObject", this);
  }

  schemeSpecificPart(): string {
    if (this.opaque !== null) return this.opaque;
    return `${before("//", this.authority)}${before("", this.path)}${before("?", this.query)}`;
  }

  toString(): string {
    return `${this.scheme === null ? "" : `${this.scheme}:`}${this.schemeSpecificPart()}${before("#", this.fragment)}`;
  }
}

/** Nothing for a part that is absent. */
export function before(sign: string, part: string | null): string {
  return part === null ? "" : sign + part;
}

/** @throws URISyntaxException */
function checked(text: string, at: int, part: string | null, allowed: string, name: string): string | null {
  const bad = part === null ? -1 : pure<int>`${part}.search(new RegExp(${illegalIn(allowed, true)}, "u"))`;
  if (bad < 0) return part;
  throw new URISyntaxException(
    text,
    part!.startsWith("%", bad) ? "Malformed escape pair" : `Illegal character in ${name}`,
    at + bad,
  );
}

/** Without `.`, empty names, and each `..` that has a name before it. */
export function normalizedPath(path: string): string {
  const written = reads<JsArray<string>>`${path}.split("/").filter(Boolean)`;
  const names = JsArray.create<string>();
  let isFolder = false;
  for (let i = 0; i < written.length(); i++) {
    const name = written.get(i);
    const goesUp = name === ".." && names.length() > 0 && names.get(names.length() - 1) !== "..";
    if (goesUp) names.pop();
    else if (name !== ".") names.push(name);
    isFolder = goesUp || name === "." || path.endsWith("/");
  }
  // A colon in the first name would make a scheme of it.
  const start = path.startsWith("/") ? "/" : names.length() > 0 && names.get(0).contains(":") ? "./" : "";
  return `${start}${names.join("/")}${isFolder && names.length() > 0 ? "/" : ""}`;
}
