package com.google.gwt.core.ext.typeinfo;

import com.google.gwt.core.ext.impl.Info;
import java.util.List;

/** A constructor. */
public class JConstructor extends JAbstractMethod {
  JConstructor(JClassType owner, Info info) {
    super(owner, info);
  }

  @Override
  public String getReadableDeclaration() {
    return declaration.modifiers(List.of()) + nameAndParameters();
  }
}
