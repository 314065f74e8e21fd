/** Writes the kinds of zip file that fflate does not: zip64, with repeated names, or with sizes that are not true. */
import { crc32, deflateRawSync } from "node:zlib";

export interface Member {
  readonly name: string;
  readonly content: string | Uint8Array;
  /** What the directory says, in place of the true size. */
  readonly size?: number;
}

function record(...fields: (readonly [bytes: 2 | 4 | 8, value: number])[]): Buffer {
  const all = fields.map(([bytes, value]) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer, 0, bytes));
  return Buffer.concat(all);
}

/** As streaming tools write it: each size and offset stands in a zip64 field, whether or not it needs to. */
export function zip64(members: readonly Member[]): Buffer {
  const ELSEWHERE = [4, 0xffffffff] as const;
  let files = Buffer.alloc(0);
  const headers = members.flatMap(({ name, content, size = Buffer.byteLength(content) }) => {
    const [path, packed] = [Buffer.from(name), deflateRawSync(content)];
    const shared = record([2, 45], [2, 0x800], [2, 8], [4, 0], [4, crc32(content)], ELSEWHERE, ELSEWHERE, [
      2,
      path.length,
    ]);
    const sizes = record([8, size], [8, packed.length]);
    const offset = record([8, files.length]);
    const local = [record([4, 0x04034b50]), shared, record([2, 20]), path, record([2, 1], [2, 16]), sizes];
    files = Buffer.concat([files, ...local, packed]);
    const rest = record([2, 28], [2, 0], [8, 0], ELSEWHERE);
    return [record([4, 0x02014b50], [2, 45]), shared, rest, path, record([2, 1], [2, 24]), sizes, offset];
  });
  const directory = Buffer.concat(headers);
  const count = [8, members.length] as const;
  return Buffer.concat([
    files,
    directory,
    record([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], count, count, [8, directory.length], [8, files.length]),
    record([4, 0x07064b50], [4, 0], [8, files.length + directory.length], [4, 1]),
    record([4, 0x06054b50], [4, 0], ELSEWHERE, ELSEWHERE, ELSEWHERE, [2, 0]),
  ]);
}
