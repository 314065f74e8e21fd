import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { encode } from "jpeg-js";
import { GifWriter } from "omggif";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { compileSketch } from "../support/module.ts";

const PIXELS = [255, 0, 0, 255, 1, 2, 3, 128, 0, 0, 0, 0, 9, 8, 7, 255];
const png = PNG.sync.write(Object.assign(new PNG({ width: 2, height: 2 }), { data: Buffer.from(PIXELS) }));
const jpeg = encode({ width: 3, height: 1, data: Buffer.alloc(12, 255) }, 100).data;

function gif(): Buffer {
  const bytes = Buffer.alloc(100);
  const writer = new GifWriter(bytes, 2, 1, { palette: [0x00ff00, 0x0000ff] });
  writer.addFrame(0, 0, 2, 1, [0, 1], { transparent: 1 });
  return bytes.subarray(0, writer.end());
}

function compileBundle(methods: Record<string, string>, files: object) {
  const fields = ["source", "x", "y", "across", "down"].map(
    (field) => `image.@com.google.gwt.user.client.ui.impl.ClippedImagePrototype::${field}`,
  );
  const body = Object.entries(methods).map(([name, note]) => `${note} AbstractImagePrototype ${name}();`);
  const source = `package p.client; import com.google.gwt.user.client.ui.*;\ninterface Icons extends ImageBundle { ${body.join("\n")} }`;
  const code = `Icons icons = GWT.create(Icons.class); ${Object.keys(methods)
    .map((name) => `say(clip(icons.${name}()));`)
    .join("")} }
    static native String clip(Object image) /*-{ return [${fields}].join(" "); }-*/; {`;
  return compileSketch({ code, files: { "client/Icons.java": source, ...files } });
}

test("every image is in one composite, with its exact pixels", async () => {
  const methods = { both: "", tagged: "/** @gwt.resource both.gif */", elsewhere: '@Resource("p/art/white.jpg")' };
  const { run, output } = await compileBundle(methods, {
    "client/both.png": Buffer.concat([png, Buffer.from("bytes after the last chunk")]),
    "client/both.gif": gif(),
    "art/white.jpg": jpeg,
  });
  const [name, ...others] = readdirSync(output).filter((file) => /^[\dA-F]{32}\.cache\.png$/.test(file));
  expect(others).toEqual([]);
  const composite = PNG.sync.read(readFileSync(join(output, name)));
  const clips = run().map((line) => {
    const [url, ...numbers] = line.split(" ");
    expect(url).toBe(name);
    const [left, top, width, height] = numbers.map(Number);
    const clip = new PNG({ width, height });
    PNG.bitblt(composite, clip, left, top, width, height);
    return [...clip.data];
  });
  expect(clips).toEqual([PIXELS, [0, 255, 0, 255, 0, 0, 0, 0], Array(12).fill(255)]);
});

test.each([
  [{}, /^Icons.java:2: cannot find the image of logo\(\); the classpath has no p.client.logo.png, no .*gif, no .*jpg/],
  [{ "client/logo.png": png.subarray(0, 40) }, /^Icons.java:2: the image .*logo.png cannot be read; it is cut short/],
  [{ "client/logo.gif": "<html>" }, /^Icons.java:2: .*it is not a PNG, GIF or JPEG image/],
  [{ "client/logo.gif": Buffer.from("GIF89a\xff\xff\xff\xff\0\0\0;", "latin1") }, /more than 16 million pixels/],
])("a missing or damaged image is an error at its method", async (files, expected) => {
  expect((await compileBundle({ logo: "" }, files)).messages).toEqual([expect.stringMatching(expected)]);
});
