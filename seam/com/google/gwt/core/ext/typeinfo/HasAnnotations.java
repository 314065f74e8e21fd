package com.google.gwt.core.ext.typeinfo;

import java.lang.annotation.Annotation;

/** A declaration. Its annotations are instances of their interfaces; those with source retention do not show. */
public interface HasAnnotations {
  /** With those that a class inherits. */
  Annotation[] getAnnotations();

  Annotation[] getDeclaredAnnotations();

  <T extends Annotation> T getAnnotation(Class<T> type);

  boolean isAnnotationPresent(Class<? extends Annotation> type);
}
