/** An `ImageResource`. Each image stands alone, and is drawn anew only where that changes how it looks. */
import { posix } from "node:path";
import { latePackage } from "../../../installation/late-packages.ts";
import type { AnnotationValue, GeneratorContext, MethodInfo } from "../../generator.ts";
import { decodeImage } from "../../images/decode.ts";
import { quote } from "../../source-text.ts";
import { type Asset, deploy, safeUri } from "./deployment.ts";
import { byDirection } from "./direction.ts";
import { withoutMargins } from "./gif-frame.ts";
import { type ImageHeader, readHeader } from "./image-header.ts";
import { withoutNotes } from "./image-notes.ts";
import { resample } from "./resample.ts";
import { CLIENT, type FoundFile } from "./source-files.ts";

const MAX_PIXELS = 16e6;
const MAX_ICON_PIXELS = 256 * 256;
const JPEG_QUALITY = 90;

/** Those that are written. */
export function imageOptions({ annotations }: MethodInfo): Readonly<Record<string, AnnotationValue>> {
  return annotations.find(({ type }) => type === `${CLIENT}.ImageResource.ImageOptions`)?.values ?? {};
}

/** A Java expression. Null after a reported error. */
export function imageResource(
  method: MethodInfo,
  source: FoundFile,
  inlines: boolean,
  context: GeneratorContext,
): string | null {
  const { width: wantedWidth = -1, height: wantedHeight = -1, flipRtl, preventInlining } = imageOptions(method);
  try {
    const file =
      readHeader(source.bytes).format === "gif" ? { ...source, bytes: withoutMargins(source.bytes) } : source;
    const header = readHeader(file.bytes);
    const { width, height } = scaled(header, Number(wantedWidth), Number(wantedHeight));
    const urlOf = (isMirrored: boolean) => {
      const changes = isMirrored || width !== header.width || height !== header.height;
      if (changes && header.isAnimated)
        context.warn(`${file.displayPath} is animated, and so is neither scaled nor mirrored`, method.place);
      const asset =
        changes && !header.isAnimated ? redrawn(file, header, width, height, isMirrored) : unchanged(file, header);
      if (!inlines || preventInlining === true) return deploy(asset, false, context);
      return deploy({ ...asset, bytes: withoutNotes(asset.bytes, header.format) }, true, context);
    };
    const url = flipRtl === true ? byDirection(urlOf(false), () => urlOf(true), context) : urlOf(false);
    const facts = [0, 0, width, height, header.isAnimated, header.format === "jpeg"].join(", ");
    return `new ${CLIENT}.impl.ImageResourcePrototype(${quote(method.name)}, ${safeUri(url)}, ${facts})`;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    context.error(`cannot use the image ${source.displayPath}: ${error.message}`, method.place);
    return null;
  }
}

/** A size that is not positive follows from the other. */
function scaled(header: ImageHeader, width: number, height: number): { width: number; height: number } {
  const factor = width > 0 ? width / header.width : height > 0 ? height / header.height : 1;
  const sizeOf = (wanted: number, own: number) => (wanted > 0 ? wanted : Math.max(Math.round(own * factor), 1));
  return { width: sizeOf(width, header.width), height: sizeOf(height, header.height) };
}

/** GWT takes a PNG of the bare pixels where that is the smaller file. Then no gamma or profile shifts its colours. */
function unchanged(file: FoundFile, header: ImageHeader): Asset {
  const { format, width, height } = header;
  const own = { ...file, mimeType: `image/${format}` };
  const has = (chunk: string) => Buffer.from(file.bytes).includes(chunk);
  if (format !== "png" || width * height > MAX_ICON_PIXELS || has("acTL") || !(has("gAMA") || has("iCCP"))) return own;
  const { bytes } = redrawn(file, header, width, height, false);
  return bytes.length < own.bytes.length ? { ...own, bytes } : own;
}

function redrawn(file: FoundFile, { format }: ImageHeader, width: number, height: number, isMirrored: boolean): Asset {
  if (format === "bmp") throw new Error("a BMP can be neither scaled nor mirrored; save it as a PNG");
  if (width * height > MAX_PIXELS) throw new Error(`it would have more than ${MAX_PIXELS / 1e6} million pixels`);
  const pixels = resample(decodeImage(file.bytes), width, height, isMirrored);
  // Without renaming, the name must tell it from the file's other forms.
  const stem = `${posix.parse(file.path).name}-${width}x${height}${isMirrored ? "-rtl" : ""}`;
  if (format === "jpeg")
    return {
      path: `${stem}.jpg`,
      bytes: latePackage("jpeg-js").encode(pixels, JPEG_QUALITY).data,
      mimeType: "image/jpeg",
    };
  const { PNG } = latePackage("pngjs");
  const png = new PNG({ width, height });
  png.data.set(pixels.data);
  return { path: `${stem}.png`, bytes: PNG.sync.write(png), mimeType: "image/png" };
}
