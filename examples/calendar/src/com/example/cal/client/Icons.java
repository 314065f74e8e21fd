package com.example.cal.client;

import com.google.gwt.user.client.ui.AbstractImagePrototype;
import com.google.gwt.user.client.ui.ImageBundle;

/** The pictures on the toolbar, which the compiler packs into one file. */
public interface Icons extends ImageBundle {
  AbstractImagePrototype previous();

  AbstractImagePrototype next();

  AbstractImagePrototype add();
}
