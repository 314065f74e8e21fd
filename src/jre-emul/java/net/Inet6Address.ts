import { InetAddress } from "./InetAddress.ts";

/**
 * An address of sixteen bytes.
 * @final
 */
export class Inet6Address extends InetAddress {
  /** @internal */
  constructor(name: string | null, bytes: byte[]) {
    super(name, bytes);
  }
}
