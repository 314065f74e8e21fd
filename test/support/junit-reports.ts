/** For the tests whose oracle is JUnit's console launcher. */

export const LAUNCHER = "org.junit.platform:junit-platform-console-standalone:1.11.4";

export const elementsOf = (parent, name) =>
  (parent.children ?? []).flatMap((child) => (child.name === name ? child : elementsOf(child, name)));
