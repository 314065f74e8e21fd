package com.google.gwt.core.ext.linker;

import com.google.gwt.core.ext.Linker;
import java.io.Serializable;

/** Something that a generator makes besides classes. */
public abstract class Artifact<C extends Artifact<C>> implements Comparable<Artifact<?>>, Serializable {
  private final Class<? extends Linker> maker;

  protected Artifact(Class<? extends Linker> maker) {
    this.maker = maker;
  }

  public final Class<? extends Linker> getLinker() {
    return maker;
  }

  protected abstract Class<C> getComparableArtifactType();

  protected abstract int compareToComparableArtifact(C other);

  @Override
  public abstract int hashCode();

  @Override
  public final int compareTo(Artifact<?> other) {
    Class<C> family = getComparableArtifactType();
    int order = family.getName().compareTo(other.getComparableArtifactType().getName());
    return order != 0 ? order : compareToComparableArtifact(family.cast(other));
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof Artifact<?> artifact && compareTo(artifact) == 0;
  }
}
