import { escapeMatches, unescaped } from "../../gwtc/net/escapes.ts";
import {
  before,
  IN_AUTHORITY,
  IN_PATH,
  IN_QUERY,
  IN_USER,
  illegalIn,
  normalizedPath,
  UriParts,
} from "../../gwtc/net/UriParts.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Objects } from "../util/Objects.ts";
import { URISyntaxException } from "./URISyntaxException.ts";
import { URL } from "./URL.ts";

/**
 * A reference to a resource, by RFC 2396.
 * @final
 */
export class URI {
  /** @internal */
  constructor(
    private readonly parts: UriParts,
    private readonly text: string,
  ) {}

  /** @throws URISyntaxException */
  new$text(text: string): void {
    thisConstructor(UriParts.parse(text, false), text);
  }

  /** @throws URISyntaxException */
  new$opaque(scheme: string | null, specific: string | null, fragment: string | null): void {
    thisConstructor(
      `${scheme === null ? "" : `${scheme}:`}${before("", quoted(specific, IN_QUERY))}${before("#", quoted(fragment, IN_QUERY))}`,
    );
  }

  /** @throws URISyntaxException */
  new$host(scheme: string | null, host: string | null, path: string | null, fragment: string | null): void {
    thisConstructor(scheme, null, host, -1, path, null, fragment);
  }

  /** @throws URISyntaxException */
  new$authority(
    scheme: string | null,
    authority: string | null,
    path: string | null,
    query: string | null,
    fragment: string | null,
  ): void {
    thisConstructor(joined(scheme, quoted(authority, `${IN_AUTHORITY}\\[\\]`), path, query, fragment));
  }

  /** @throws URISyntaxException */
  new$server(
    scheme: string | null,
    user: string | null,
    host: string | null,
    port: int,
    path: string | null,
    query: string | null,
    fragment: string | null,
  ): void {
    thisConstructor(joined(scheme, host === null ? null : serverOf(user, host, port), path, query, fragment));
    this.parseServerAuthority();
  }

  static create(text: string): URI {
    try {
      return construct<URI>().new$text(text);
    } catch (e) {
      if (!(e instanceof URISyntaxException)) throw e;
      throw construct<IllegalArgumentException>().new$caused(e.getMessage(), e);
    }
  }

  /** @throws URISyntaxException */
  parseServerAuthority(): URI {
    UriParts.parse(this.text, true);
    return this;
  }

  getScheme(): string | null {
    return this.parts.scheme;
  }

  isAbsolute(): boolean {
    return this.parts.scheme !== null;
  }

  isOpaque(): boolean {
    return this.parts.opaque !== null;
  }

  getHost(): string | null {
    return this.parts.host;
  }

  getPort(): int {
    return this.parts.port;
  }

  getRawSchemeSpecificPart(): string {
    return this.text._slice(
      this.parts.scheme === null ? 0 : this.parts.scheme.length() + 1,
      this.text.length() - before("#", this.parts.fragment).length(),
    );
  }

  getSchemeSpecificPart(): string {
    return decoded(this.getRawSchemeSpecificPart())!;
  }

  getRawAuthority(): string | null {
    return this.parts.authority;
  }

  getAuthority(): string | null {
    return decoded(this.parts.authority);
  }

  getRawUserInfo(): string | null {
    return this.parts.user;
  }

  getUserInfo(): string | null {
    return decoded(this.parts.user);
  }

  getRawPath(): string | null {
    return this.parts.path;
  }

  getPath(): string | null {
    return decoded(this.parts.path);
  }

  getRawQuery(): string | null {
    return this.parts.query;
  }

  getQuery(): string | null {
    return decoded(this.parts.query);
  }

  getRawFragment(): string | null {
    return this.parts.fragment;
  }

  getFragment(): string | null {
    return decoded(this.parts.fragment);
  }

  normalize(): URI {
    if (this.isOpaque() || normalizedPath(this.parts.path!) === this.parts.path) return this;
    const parts = this.parts.copy();
    parts.path = normalizedPath(parts.path!);
    return new URI(parts, parts.toString());
  }

  resolve(other: URI): URI {
    const child = other.parts;
    if (this.isOpaque() || other.isAbsolute()) return other;
    const parts = (child.authority === null ? this.parts : child).copy();
    parts.scheme = this.parts.scheme;
    parts.fragment = child.fragment;
    const isFragment = child.path!.isEmpty() && child.query === null && child.fragment !== null;
    if (child.authority === null && !isFragment) {
      const base = this.parts.path!;
      const folder =
        base.isEmpty() && this.isAbsolute() && !child.path!.isEmpty() ? "/" : base._slice(0, base.lastIndexOf("/") + 1);
      parts.path = child.path!.startsWith("/") ? child.path : normalizedPath(folder + child.path!);
      parts.query = child.query;
    }
    return new URI(parts, parts.toString());
  }

  resolve$text(text: string): URI {
    return this.resolve(URI.create(text));
  }

  relativize(other: URI): URI {
    const child = other.parts;
    if (
      this.isOpaque() ||
      other.isOpaque() ||
      !Objects.equals$of(this.keyAt(0), other.keyAt(0)) ||
      !Objects.equals$of(this.parts.authority, child.authority)
    )
      return other;
    const path = normalizedPath(child.path!);
    let base = normalizedPath(this.parts.path!);
    if (base !== path && !base.endsWith("/")) base += "/";
    if (!path.startsWith(base)) return other;
    const parts = new UriParts();
    parts.path = path.substring(base.length());
    parts.query = child.query;
    parts.fragment = child.fragment;
    return new URI(parts, parts.toString());
  }

  /** @throws MalformedURLException */
  toURL(): URL {
    if (!this.isAbsolute()) throw new IllegalArgumentException("URI is not absolute");
    return new URL(this.text);
  }

  toString(): string {
    return this.text;
  }

  toASCIIString(): string {
    return escapeMatches(pure<string>`${this.text}.normalize()`, "[^\\0-\\x7f]", StandardCharsets.UTF_8);
  }

  /** What is compared, in order. The case of a scheme, a host and an escape does not count. */
  private keyAt(index: int): string | null {
    const parts = this.parts;
    const port = pure<string>`("" + (${parts.port} + 1)).padStart(10)`;
    const keys: (string | null)[] = [
      parts.scheme,
      parts.opaque,
      parts.host === null ? parts.authority : null,
      parts.user,
      parts.host,
      port,
      parts.path,
      parts.query,
      parts.fragment,
    ];
    const key = keys[index];
    if (key === null) return null;
    return index === 0 || index === 4
      ? key.toLowerCase()
      : pure<string>`${key}.replace(/%../g, (found) => found.toUpperCase())`;
  }

  compareTo(other: URI): int {
    for (let i = 0; i < 9; i++) {
      const own = this.keyAt(i);
      const others = other.keyAt(i);
      const order = own === null ? (others === null ? 0 : -1) : others === null ? 1 : own.compareTo(others);
      if (order !== 0) return order;
    }
    return 0;
  }

  equals(other: unknown): boolean {
    return other instanceof URI && this.compareTo(other as URI) === 0;
  }

  hashCode(): int {
    let hash = 0;
    for (let i = 0; i < 9; i++) hash = 31 * hash + Objects.hashCode$of(this.keyAt(i));
    return hash;
  }
}
export interface URI extends Comparable<URI>, Serializable {}

function decoded(part: string | null): string | null {
  return part === null ? null : unescaped(part, StandardCharsets.UTF_8);
}

function quoted(part: string | null, allowed: string): string | null {
  return part === null ? null : escapeMatches(part, illegalIn(allowed, false), StandardCharsets.UTF_8);
}

function serverOf(user: string | null, host: string, port: int): string {
  const name = host.contains(":") && !host.startsWith("[") ? `[${host}]` : host;
  return `${user === null ? "" : `${quoted(user, IN_USER)}@`}${name}${port === -1 ? "" : `:${port}`}`;
}

/** @throws URISyntaxException */
function joined(
  scheme: string | null,
  authority: string | null,
  path: string | null,
  query: string | null,
  fragment: string | null,
): string {
  const parts = new UriParts();
  parts.scheme = scheme;
  parts.authority = authority;
  parts.path = quoted(path, IN_PATH);
  parts.query = quoted(query, IN_QUERY);
  parts.fragment = quoted(fragment, IN_QUERY);
  if (scheme !== null && path !== null && !path.isEmpty() && !path.startsWith("/"))
    throw new URISyntaxException(parts.toString(), "Relative path in absolute URI");
  return parts.toString();
}
