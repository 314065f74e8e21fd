import { InetAddress } from "./InetAddress.ts";

/**
 * An address of four bytes.
 * @final
 */
export class Inet4Address extends InetAddress {
  /** @internal */
  constructor(name: string | null, bytes: byte[]) {
    super(name, bytes);
  }
}
