/** gwtc's own generators, under the names that GWT's module files have for them. */
import type { Generator } from "./generator.ts";
import { generator as localizable } from "./i18n/localizable.ts";
import { generator as imageBundle } from "./images/image-bundle.ts";
import { generator as proxy } from "./rpc/proxy.ts";

export const BUILT_IN_GENERATORS: ReadonlyMap<string, Generator> = new Map([
  ["com.google.gwt.i18n.rebind.LocalizableGenerator", localizable],
  ["com.google.gwt.user.rebind.ui.ImageBundleGenerator", imageBundle],
  ["com.google.gwt.user.rebind.rpc.ServiceInterfaceProxyGenerator", proxy],
]);
