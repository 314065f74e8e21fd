package com.example.gallery.client;

import com.google.gwt.user.client.ui.AbstractImagePrototype;
import com.google.gwt.user.client.ui.ImageBundle;

/** Packed into one file by the compiler. */
public interface Pictures extends ImageBundle {
  AbstractImagePrototype sun();

  AbstractImagePrototype moon();
}
