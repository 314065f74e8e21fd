/** gwtc's own generators, under the names that GWT's module files have for them. Each is loaded when it is needed. */
import type { Generator } from "./generator.ts";

export const BUILT_IN_GENERATORS: ReadonlyMap<string, () => Promise<{ readonly generator: Generator }>> = new Map([
  ["com.google.gwt.i18n.rebind.LocalizableGenerator", () => import("./i18n/localizable.ts")],
  ["com.google.gwt.user.rebind.ui.ImageBundleGenerator", () => import("./images/image-bundle.ts")],
  ["com.google.gwt.user.rebind.rpc.ServiceInterfaceProxyGenerator", () => import("./rpc/proxy.ts")],
]);
