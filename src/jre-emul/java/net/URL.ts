import type { JsArray } from "../../gwtc/js/JsArray.ts";
import { before } from "../../gwtc/net/UriParts.ts";
import { findResource } from "../../gwtc/reflect/classpath.ts";
import { ByteArrayInputStream } from "../io/ByteArrayInputStream.ts";
import type { InputStream } from "../io/InputStream.ts";
import type { Serializable } from "../io/Serializable.ts";
import { Objects } from "../util/Objects.ts";
import { MalformedURLException } from "./MalformedURLException.ts";
import { UnknownServiceException } from "./UnknownServiceException.ts";
import type { URI } from "./URI.ts";

/**
 * The parts of an address. Only that of a resource of the classpath can be opened.
 * @final
 */
export class URL {
  private protocol: string = "";
  private authority: string | null = null;
  private path: string = "";
  private query: string | null = null;
  private ref: string | null = null;
  private content: byte[] | null = null;

  /** @throws MalformedURLException */
  constructor(text: string) {
    this.read(null, text);
  }

  /** @throws MalformedURLException */
  new$relative(context: URL | null, text: string): void {
    this.read(context, text);
  }

  /** @throws MalformedURLException */
  new$host(protocol: string, host: string | null, file: string): void {
    thisConstructor(protocol, host, -1, file);
  }

  /** @throws MalformedURLException */
  new$port(protocol: string, host: string | null, port: int, file: string): void {
    const parts = split(Objects._dereference(file));
    this.protocol = checkedProtocol(protocol);
    if (port < -1) throw new MalformedURLException(`Invalid port number :${port}`);
    if (host !== null)
      this.authority = `${host.contains(":") && !host.startsWith("[") ? `[${host}]` : host}${port < 0 ? "" : `:${port}`}`;
    this.path = parts.get(1);
    this.query = parts.get(2);
    this.ref = parts.get(3);
  }

  /** Null if there is no such resource. */
  static _ofResource(path: string): URL | null {
    const content = findResource(Objects.requireNonNull(path));
    return content === null ? null : URL._holding(path, content);
  }

  static _holding(path: string, content: byte[]): URL {
    const url = construct<URL>().new$host("file", null, `/${path}`);
    url.content = content;
    return url;
  }

  /** @throws MalformedURLException */
  private read(given: URL | null, written: string | null): void {
    if (written === null) throw new MalformedURLException("the URL is null");
    const found = reads<
      JsArray<string>
    >`/^(?:url:)?(?:([a-z][a-z\d+.-]*):)?(?:\/\/(?!\/\/)([^/?#]*))?(.*)$/is.exec(${written.trim()}).map((part) => part ?? null)`;
    const scheme: string | null = found.get(1);
    const context =
      given !== null && (scheme === null || (scheme.equalsIgnoreCase(given.protocol) && given.path.startsWith("/")))
        ? given
        : null;
    if (scheme === null && context === null) throw new MalformedURLException(`no protocol: ${written}`);
    this.protocol = checkedProtocol(scheme === null ? context!.protocol : scheme);
    const parts = split(found.get(3));
    const path = parts.get(1);
    const base = found.get(2) === null ? context : null;
    this.authority = base === null ? found.get(2) : base.authority;
    this.query = base !== null && path.isEmpty() && parts.get(2) === null ? base.query : parts.get(2);
    this.ref = base !== null && found.get(3).isEmpty() ? base.ref : parts.get(3);
    if (base === null || path.startsWith("/")) this.path = path;
    else if (path.isEmpty() && parts.get(2) === null) this.path = base.path;
    else this.path = base.path.isEmpty() && base.authority !== null ? `/${path}` : resolvedPath(base.path, path);
    if (pure<boolean>`/[\0- "<>\\^{|}]/.test(${this.getHost()})`)
      throw new MalformedURLException(`Illegal character found in host: ${this.getHost()}`);
    if (this.authorityPart(3) !== null && !pure<boolean>`/^(\d{0,9}|-1)$/.test(${this.authorityPart(3)})`)
      throw new MalformedURLException(`For input string: "${this.authorityPart(3)}"`);
  }

  /** 1 is the user, 2 the host, and 3 the port. */
  private authorityPart(index: int): string | null {
    return pure<string | null>`/^(?:(.*)@)?(\[.*\]|[^:]*)(?::(.*))?$/s.exec(${this.authority} ?? "")[${index}] ?? null`;
  }

  getProtocol(): string {
    return this.protocol;
  }

  getAuthority(): string | null {
    return this.authority;
  }

  getUserInfo(): string | null {
    return this.authorityPart(1);
  }

  getHost(): string {
    return this.authorityPart(2)!;
  }

  getPort(): int {
    return pure<int>`+(${this.authorityPart(3)} || -1)`;
  }

  getDefaultPort(): int {
    return this.protocol === "http" ? 80 : this.protocol === "https" ? 443 : this.protocol === "ftp" ? 21 : -1;
  }

  getPath(): string {
    return this.path;
  }

  getQuery(): string | null {
    return this.query;
  }

  getFile(): string {
    return this.path + before("?", this.query);
  }

  getRef(): string | null {
    return this.ref;
  }

  toExternalForm(): string {
    return `${this.protocol}:${this.authority === null || this.authority.isEmpty() ? "" : `//${this.authority}`}${this.getFile()}${before("#", this.ref)}`;
  }

  toString(): string {
    return this.toExternalForm();
  }

  /** @throws URISyntaxException */
  toURI(): URI {
    return construct<URI>().new$text(this.toExternalForm());
  }

  /** @throws IOException */
  openStream(): InputStream {
    if (this.content === null)
      throw new UnknownServiceException(`gwtc opens only the resources of the classpath, not ${this}`);
    return new ByteArrayInputStream(this.content);
  }

  /** Hosts are compared by their names, since there is nobody to ask for their addresses. */
  private key(): string {
    return `${this.protocol} ${this.getHost().toLowerCase()} ${this.getPort() < 0 ? this.getDefaultPort() : this.getPort()} ${this.getFile()}`;
  }

  sameFile(other: URL): boolean {
    return this.key() === other.key();
  }

  equals(other: unknown): boolean {
    return other instanceof URL && this.sameFile(other as URL) && Objects.equals$of(this.ref, (other as URL).ref);
  }

  hashCode(): int {
    return this.key().hashCode();
  }
}
export interface URL extends Serializable {}

/** @throws MalformedURLException */
function checkedProtocol(written: string): string {
  const protocol = written.toLowerCase();
  if (!pure<boolean>`/^(https?|ftp|file|jar|mailto)$/.test(${protocol})`)
    throw new MalformedURLException(`unknown protocol: ${protocol}`);
  return protocol;
}

/** 1 is the path, 2 the query, and 3 the reference. */
function split(file: string): JsArray<string> {
  return reads<JsArray<string>>`/^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(${file}).map((part) => part ?? null)`;
}

/** Unlike a URI, it keeps empty names. */
function resolvedPath(base: string, path: string): string {
  let joined = pure<string>`(${base}.replace(/[^/]*$/, "") + ${path}).replace(/(?<=\/)\.(\/|$)/g, "")`;
  for (let last = ""; last !== joined; ) {
    last = joined;
    joined = pure<string>`${joined}.replace(/(?<=\/)(?!\.\.\/)[^/]*\/\.\.(\/|$)/, "")`;
  }
  return joined;
}
