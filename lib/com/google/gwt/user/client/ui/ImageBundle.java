package com.google.gwt.user.client.ui;

/**
 * Marks an interface whose methods each return an {@link AbstractImagePrototype}. {@code GWT.create} packs their images
 * into one file. A method's image is the png, gif or jpg of its name beside the interface.
 */
public interface ImageBundle {
  /** Names the image of a method: a file beside the interface, or with a slash a path on the classpath. */
  @interface Resource {
    String value();
  }
}
