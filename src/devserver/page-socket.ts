/**
 * The server's half of a WebSocket (RFC 6455) that only sends text. An event stream would do, but each open page would
 * hold one of the six connections that a browser allows a host, and the sixth page would never load.
 */
import { createHash } from "node:crypto";
import type { IncomingMessage } from "node:http";

export interface PageSocket {
  send(text: string): void;
}

const HANDSHAKE_GUID = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
const WHOLE_TEXT = 0x81;

/** Null for a request that asks for no WebSocket, or that comes from a page of another site. */
export function acceptSocket({ headers, socket }: IncomingMessage, onClose: () => void): PageSocket | null {
  const { origin = "", host, "sec-websocket-key": key } = headers;
  if (key === undefined || !URL.canParse(origin) || new URL(origin).host !== host) return null;
  const accept = createHash("sha1").update(`${key}${HANDSHAKE_GUID}`).digest("base64");
  socket.write(
    `HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
  );
  // All that a page ever sends is its farewell.
  for (const event of ["data", "end"]) socket.on(event, () => socket.destroy());
  socket.on("close", onClose);
  return { send: (text) => void socket.write(frame(Buffer.from(text))) };
}

function frame(payload: Buffer): Buffer {
  const { length } = payload;
  if (length < 126) return Buffer.concat([Buffer.of(WHOLE_TEXT, length), payload]);
  if (length < 0x10000) return Buffer.concat([Buffer.of(WHOLE_TEXT, 126, length >> 8, length & 0xff), payload]);
  const size = Buffer.alloc(8);
  size.writeBigUInt64BE(BigInt(length));
  return Buffer.concat([Buffer.of(WHOLE_TEXT, 127), size, payload]);
}
