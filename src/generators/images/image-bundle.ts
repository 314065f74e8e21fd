/** Implements an `ImageBundle`: one composite image, named by its content, and a clip of it for each method. */
import { strongNameOf } from "../../files/digests.ts";
import { declaredName } from "../declarations.ts";
import type { Generator, GeneratorContext, MethodInfo, ResourceInfo } from "../generator.ts";
import { generatedName, implementingClass, methodHead } from "../source-text.ts";
import { compose, MAX_COMPOSITE_MEGAPIXELS } from "./composite.ts";
import { decodeImage, type Pixels } from "./decode.ts";

const PROTOTYPE = "com.google.gwt.user.client.ui.AbstractImagePrototype";
const CLIPPED = "com.google.gwt.user.client.ui.impl.ClippedImagePrototype";
const EXTENSIONS = ["png", "gif", "jpg"];

function findImage(method: MethodInfo, context: GeneratorContext): ResourceInfo | null {
  if (method.parameters.length > 0 || method.returnType.name !== PROTOTYPE) {
    context.error(
      `the method ${method.name} of an image bundle must take nothing, and return AbstractImagePrototype`,
      method.place,
    );
    return null;
  }
  const folder = method.owner.slice(0, method.owner.lastIndexOf(".") + 1).replaceAll(".", "/");
  const named = declaredName(method, "gwt.resource", "com.google.gwt.user.client.ui.ImageBundle.Resource");
  const paths =
    named === null
      ? EXTENSIONS.map((extension) => `${folder}${method.name}.${extension}`)
      : [named.includes("/") ? named.replace(/^\//, "") : folder + named];
  for (const path of paths) {
    const resource = context.readResource(path);
    if (resource !== null) return resource;
  }
  context.error(
    `cannot find the image of ${method.name}()`,
    method.place,
    `the classpath has no ${paths.join(", no ")}`,
  );
  return null;
}

/** Methods that name one file share its pixels. */
function readImages(methods: readonly MethodInfo[], context: GeneratorContext): Map<MethodInfo, Pixels> {
  const byPath = new Map<string, Pixels>();
  const images = new Map<MethodInfo, Pixels>();
  for (const method of methods) {
    const resource = findImage(method, context);
    if (resource === null) continue;
    try {
      const pixels = byPath.get(resource.displayPath) ?? decodeImage(resource.bytes);
      byPath.set(resource.displayPath, pixels);
      images.set(method, pixels);
      // No more is decoded than a composite can hold.
      const total = [...byPath.values()].reduce((sum, { width, height }) => sum + width * height, 0);
      if (total > MAX_COMPOSITE_MEGAPIXELS * 1e6) break;
    } catch (error) {
      const reason = error instanceof Error && !(error instanceof RangeError) ? error.message : "it ends too early";
      context.error(`the image ${resource.displayPath} cannot be read`, method.place, reason);
    }
  }
  return images;
}

export const generator: Generator = {
  generate(bundle, context) {
    if (bundle.form !== "interface") {
      context.error(`${bundle.canonicalName} is an ImageBundle, so it must be an interface`, bundle.place);
      return null;
    }
    const images = readImages(bundle.abstractMethods, context);
    const members: string[] = [];
    if (images.size > 0) {
      const composite = compose([...new Set(images.values())]);
      if (composite === null) {
        const message = `the images of ${bundle.canonicalName} take more than ${MAX_COMPOSITE_MEGAPIXELS} million pixels together`;
        context.error(message, bundle.place, "split the bundle");
        return null;
      }
      const { png, corners } = composite;
      const file = `${strongNameOf(png)}.cache.png`;
      context.addResource(file, png);
      const url = `com.google.gwt.core.client.GWT.getModuleBaseURL() + "${file}"`;
      members.push(
        `private static ${PROTOTYPE} clip$(int left, int top, int width, int height) {\n  return new ${CLIPPED}(${url}, left, top, width, height);\n}`,
      );
      for (const [method, image] of images) {
        const { left, top } = corners.get(image) ?? { left: 0, top: 0 };
        const field = `${method.name}$`;
        const clip = `clip$(${left}, ${top}, ${image.width}, ${image.height})`;
        members.push(
          `private static ${PROTOTYPE} ${field};`,
          `${methodHead(method)} {\n  return ${field} != null ? ${field} : (${field} = ${clip});\n}`,
        );
      }
    }
    const name = generatedName(bundle, "_generatedBundle");
    context.addClass(name, implementingClass(name, bundle, members));
    return name;
  },
};
