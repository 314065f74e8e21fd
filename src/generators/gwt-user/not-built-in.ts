/** gwt-user's generators that gwtc does not have. Their sources are in the jar, but need gwt-dev and a JVM. */
import type { PlaceInfo } from "../generator.ts";

const FEATURES: readonly (readonly [generators: RegExp, feature: string])[] = [
  [/^com\.google\.(?:web\.bindery\.requestfactory\.gwt|gwt\.requestfactory)\.rebind\./, "RequestFactory"],
  [/^com\.google\.gwt\.validation\.rebind\./, "Bean Validation"],
  [/^com\.google\.gwt\.user\.rebind\.AsyncProxyGenerator$/, "AsyncProxy"],
];

/** What a user calls the feature that the generator serves. */
export function featureOf(generator: string): string | undefined {
  return FEATURES.find(([generators]) => generators.test(generator))?.[1];
}

/** A built-in generator throws it for a request that it must leave to GWT's own. The message says why. */
export class NeedsJvm extends Error {
  constructor(
    reason: string,
    readonly place: PlaceInfo | null,
  ) {
    super(reason);
  }
}

/** The package of the generators of `ClientBundle`. */
export const BUNDLE_GENERATORS = "com.google.gwt.resources.rebind.";
