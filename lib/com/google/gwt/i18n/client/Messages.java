package com.google.gwt.i18n.client;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Extend this to fill arguments into texts from properties files, in the syntax of {@code java.text.MessageFormat}. */
public interface Messages extends LocalizableResource {
  /** The text where no properties file has one. */
  @Target(ElementType.METHOD)
  @interface DefaultMessage {
    String value();
  }

  /** Plural forms and their default texts in turn: <code>{"one", "A file"}</code>. */
  @Target(ElementType.METHOD)
  @interface PluralText {
    String[] value();
  }

  /** The later name of {@link PluralText}. */
  @Target(ElementType.METHOD)
  @interface AlternateMessage {
    String[] value();
  }

  /** The number that picks among the texts {@code key[one]}, {@code key[few]} and so on, by the locale's rules. */
  @Target(ElementType.PARAMETER)
  @interface PluralCount {}

  /** A parameter that a text need not use. */
  @Target(ElementType.PARAMETER)
  @interface Optional {}

  /** For translators: a typical value. */
  @Target(ElementType.PARAMETER)
  @interface Example {
    String value();
  }
}
