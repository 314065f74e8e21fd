import { crc32 } from "node:zlib";
import jpeg from "jpeg-js";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { withoutNotes } from "../../../src/generators/gwt-user/resources/image-notes.ts";

const pixels = { width: 2, height: 1, data: Buffer.from([9, 8, 7, 255, 200, 100, 0, 255]) };

function jpegWith(...segments: [number, string][]): Buffer {
  const { data } = jpeg.encode(pixels);
  const added = segments.flatMap(([marker, text]) => [0xff, marker, 0, text.length + 2, ...Buffer.from(text)]);
  return Buffer.concat([data.subarray(0, 2), Buffer.from(added), data.subarray(2)]);
}

function pngWith(...chunks: string[]): Buffer {
  const data = PNG.sync.write(Object.assign(new PNG(pixels), pixels));
  const added = chunks.map((chunk) => {
    const bytes = Buffer.from(`....${chunk}....`);
    bytes.writeUInt32BE(chunk.length - 4);
    bytes.writeUInt32BE(crc32(chunk), chunk.length + 4);
    return bytes;
  });
  return Buffer.concat([data.subarray(0, 33), ...added, data.subarray(33)]);
}

test("a JPEG loses its notes, and keeps its orientation and colours", () => {
  const drawn: [number, string][] = [
    [0xe1, "Exif.."],
    [0xe2, "ICC_PROFILE"],
    [0xee, "Adobe"],
  ];
  const file = jpegWith([0xe1, "http://ns.adobe.com/xap/1.0/"], ...drawn, [0xed, "Photoshop"], [0xfe, "hello"]);
  expect(withoutNotes(file, "jpeg")).toEqual(jpegWith(...drawn));
});

test("a PNG loses its texts, and keeps its gamma", () => {
  expect(withoutNotes(pngWith("tEXtAuthor", "gAMA1234", "tIME1234567"), "png")).toEqual(pngWith("gAMA1234"));
});

test("a file with further pictures, or that is cut short, stays as it is", () => {
  const [several, cut] = [jpegWith([0xfe, "hello"], [0xe2, "MPF"]), pngWith("tEXtAuthor").subarray(0, -3)];
  expect(withoutNotes(several, "jpeg")).toEqual(several);
  expect(withoutNotes(cut, "png")).toEqual(cut);
});
