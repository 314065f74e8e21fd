import { JsArray } from "../../gwtc/js/JsArray.ts";
import type { Serializable } from "../io/Serializable.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { System } from "../lang/System.ts";
import { Inet4Address } from "./Inet4Address.ts";
import { Inet6Address } from "./Inet6Address.ts";
import { UnknownHostException } from "./UnknownHostException.ts";

/** An address of the internet, as a value. No name is looked up, as on a machine without a network. */
export class InetAddress {
  /** @internal */
  constructor(
    private readonly name: string | null,
    readonly _bytes: byte[],
  ) {}

  /** @throws UnknownHostException */
  static getByAddress(bytes: byte[]): InetAddress {
    return InetAddress.getByAddress$named(null, bytes);
  }

  /** @throws UnknownHostException */
  static getByAddress$named(name: string | null, bytes: byte[] | null): InetAddress {
    if (bytes === null || (bytes.length !== 4 && bytes.length !== 16))
      throw new UnknownHostException("addr is of illegal length");
    let isMapped = bytes.length === 16 && bytes[10] === -1 && bytes[11] === -1;
    for (let i = 0; isMapped && i < 10; i++) isMapped = bytes[i] === 0;
    const own = newArray<byte>(isMapped ? 4 : bytes.length);
    System.arraycopy(bytes, bytes.length - own.length, own, 0, own.length);
    if (own.length === 4) return new Inet4Address(name, own);
    return new Inet6Address(name, own);
  }

  static getLoopbackAddress(): InetAddress {
    return new Inet4Address("localhost", [127, 0, 0, 1] as byte[]);
  }

  /** @throws UnknownHostException */
  static getByName(host: string | null): InetAddress {
    if (host === null || host.isEmpty() || host.equals("localhost")) return InetAddress.getLoopbackAddress();
    const bytes = host.contains(":") ? longBytesOf(host) : shortBytesOf(host);
    if (bytes === null) throw new UnknownHostException(`${host}: a compiled program cannot look up names`);
    return InetAddress.getByAddress(bytes);
  }

  getAddress(): byte[] {
    const copy = newArray<byte>(this._bytes.length);
    System.arraycopy(this._bytes, 0, copy, 0, copy.length);
    return copy;
  }

  getHostAddress(): string {
    const parts = JsArray.create<string>();
    for (let i = 0; i < this._bytes.length; i++) {
      if (this._bytes.length === 4) parts.push(`${this.at(i)}`);
      else parts.push(Integer.toHexString((this.at(i) << 8) | this.at(++i)));
    }
    return parts.join(this._bytes.length === 4 ? "." : ":");
  }

  getHostName(): string {
    return this.name === null ? this.getHostAddress() : this.name;
  }

  isLoopbackAddress(): boolean {
    return this._bytes.length === 4 ? this.at(0) === 127 : this.getHostAddress().equals("0:0:0:0:0:0:0:1");
  }

  isAnyLocalAddress(): boolean {
    for (const each of this._bytes) if (each !== 0) return false;
    return true;
  }

  isMulticastAddress(): boolean {
    return this._bytes.length === 4 ? this.at(0) >> 4 === 14 : this.at(0) === 255;
  }

  isLinkLocalAddress(): boolean {
    return this._bytes.length === 4 ? this.startsWith(169, 254, 16) : this.startsWith(0xfe, 0x80, 10);
  }

  isSiteLocalAddress(): boolean {
    if (this._bytes.length === 16) return this.startsWith(0xfe, 0xc0, 10);
    return this.at(0) === 10 || this.startsWith(172, 16, 12) || this.startsWith(192, 168, 16);
  }

  equals(other: unknown): boolean {
    return other instanceof InetAddress && (other as InetAddress).getHostAddress().equals(this.getHostAddress());
  }

  hashCode(): int {
    let sum = 0;
    const isShort = this._bytes.length === 4;
    for (let i = 0; i < this._bytes.length; i++)
      sum += (isShort ? this.at(i) : int(this._bytes[i])) << (24 - 8 * (i % 4));
    return sum;
  }

  toString(): string {
    return `${this.name === null ? "" : this.name}/${this.getHostAddress()}`;
  }

  private at(index: int): int {
    return this._bytes[index] & 0xff;
  }

  private startsWith(first: int, second: int, bits: int): boolean {
    return this.at(0) === first && this.at(1) >> (16 - bits) === second >> (16 - bits);
  }
}
export interface InetAddress extends Serializable {}

/** The last of up to four numbers fills the bytes that are left. */
function shortBytesOf(text: string): byte[] | null {
  if (!pure<boolean>`/^\d{1,10}(\.\d{1,10}){0,3}$/.test(${text})`) return null;
  const parts = reads<JsArray<string>>`${text}.split(".")`;
  const bytes = newArray<byte>(4);
  for (let i = 0; i < parts.length(); i++) {
    let value = Long.parseLong(parts.get(i));
    for (let at = i === parts.length() - 1 ? 3 : i; at >= i; at--) {
      bytes[at] = byte(value);
      value = value / 256n;
    }
    if (value !== 0n) return null;
  }
  return bytes;
}

/** The engine's parser of URLs writes any such address in groups of hexadecimal digits. */
function longBytesOf(written: string): byte[] | null {
  const text = reads<string>`(host => { try { return new URL("http://[" + host + "]").hostname.slice(1, -1) } catch { return "" } })(/^[\da-f:.[\]]+$/i.test(${written}) ? ${written}.replace(/^\[(.*)\]$/, "$1") : "")`;
  if (text.isEmpty()) return null;
  const groups = reads<
    JsArray<string>
  >`${text}.replace("::", ":0".repeat(8 - (${text}.match(/\w+/g) ?? []).length) + ":").match(/\w+/g)`;
  const bytes = newArray<byte>(16);
  for (let i = 0; i < 16; i++) bytes[i] = byte(Integer.parseInt(groups.get(i / 2), 16) >> (i % 2 === 0 ? 8 : 0));
  return bytes;
}
