package com.google.gwt.i18n.client;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Extend this to read typed values from properties files. A method takes nothing, and returns {@code String},
 * {@code String[]}, {@code int}, {@code float}, {@code double}, {@code boolean} or a {@code Map} of strings.
 */
public interface Constants extends LocalizableResource {
  /** The value where no properties file has one. */
  @Target(ElementType.METHOD)
  @interface DefaultBooleanValue {
    boolean value();
  }

  /** The value where no properties file has one. */
  @Target(ElementType.METHOD)
  @interface DefaultDoubleValue {
    double value();
  }

  /** The value where no properties file has one. */
  @Target(ElementType.METHOD)
  @interface DefaultFloatValue {
    float value();
  }

  /** The value where no properties file has one. */
  @Target(ElementType.METHOD)
  @interface DefaultIntValue {
    int value();
  }

  /** The value where no properties file has one. */
  @Target(ElementType.METHOD)
  @interface DefaultStringValue {
    String value();
  }

  /** The value where no properties file has one. */
  @Target(ElementType.METHOD)
  @interface DefaultStringArrayValue {
    String[] value();
  }

  /** Keys and values in turn, where no properties file has them. */
  @Target(ElementType.METHOD)
  @interface DefaultStringMapValue {
    String[] value();
  }
}
