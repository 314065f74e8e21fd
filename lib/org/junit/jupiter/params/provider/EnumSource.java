package org.junit.jupiter.params.provider;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One row for each chosen constant. Without a class, the enum is the first parameter's. */
@Repeatable(EnumSource.Several.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD, ElementType.TYPE})
public @interface EnumSource {
  Class<? extends Enum<?>> value() default NullEnum.class;

  String[] names() default {};

  Mode mode() default Mode.INCLUDE;

  /** What the names mean. The last three take them for regular expressions. */
  enum Mode {
    INCLUDE,
    EXCLUDE,
    MATCH_ALL,
    MATCH_ANY,
    MATCH_NONE
  }

  /** Holds those that repeat. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD, ElementType.TYPE})
  @interface Several {
    EnumSource[] value();
  }
}
