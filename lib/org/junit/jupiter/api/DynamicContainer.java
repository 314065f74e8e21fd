package org.junit.jupiter.api;

import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Dynamic tests under one name. */
public class DynamicContainer extends DynamicNode {
  private final Stream<? extends DynamicNode> children;

  private DynamicContainer(String displayName, Stream<? extends DynamicNode> children) {
    super(displayName);
    this.children = Objects.requireNonNull(children);
  }

  public static DynamicContainer dynamicContainer(String displayName, Iterable<? extends DynamicNode> children) {
    return new DynamicContainer(displayName, StreamSupport.stream(children.spliterator(), false));
  }

  public static DynamicContainer dynamicContainer(String displayName, Stream<? extends DynamicNode> children) {
    return new DynamicContainer(displayName, children);
  }

  public Stream<? extends DynamicNode> getChildren() {
    return children;
  }
}
