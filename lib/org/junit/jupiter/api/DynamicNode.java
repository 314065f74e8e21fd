package org.junit.jupiter.api;

/** What a test factory gives: a test, or a group of them. */
public abstract class DynamicNode {
  private final String displayName;

  DynamicNode(String displayName) {
    if (displayName == null || displayName.isBlank()) {
      throw new IllegalArgumentException("a dynamic test needs a name");
    }
    this.displayName = displayName;
  }

  public String getDisplayName() {
    return displayName;
  }
}
