package org.junit.jupiter.params;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A field of a {@link ParameterizedClass} that takes the argument at this index. An only such field needs no index. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE, ElementType.FIELD})
public @interface Parameter {
  int UNSET_INDEX = -1;

  int value() default UNSET_INDEX;
}
