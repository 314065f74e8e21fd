package com.google.gwt.i18n.client;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** What {@link Constants} and {@link Messages} share. */
public interface LocalizableResource extends Localizable {
  /** The key in the properties files, where it is not the method's name. */
  @Target(ElementType.METHOD)
  @interface Key {
    String value();
  }

  /** The language of the default texts, whose rules pick their plural forms. */
  @Target(ElementType.TYPE)
  @interface DefaultLocale {
    String value() default "en";
  }

  /** For translators: what a text is for. */
  @Target({ElementType.TYPE, ElementType.METHOD})
  @interface Description {
    String value();
  }

  /** For translators: which sense of an ambiguous text is meant. */
  @Target(ElementType.METHOD)
  @interface Meaning {
    String value();
  }
}
