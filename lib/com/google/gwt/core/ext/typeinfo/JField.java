package com.google.gwt.core.ext.typeinfo;

import com.google.gwt.core.ext.impl.Info;
import java.util.List;

/** A field. */
public class JField implements HasMetaData {
  private final JClassType owner;
  private final Declaration declaration;

  JField(JClassType owner, Info info) {
    this.owner = owner;
    this.declaration = new Declaration(info);
  }

  public JClassType getEnclosingType() {
    return owner;
  }

  public String getName() {
    return declaration.info.text("name");
  }

  public JType getType() {
    return owner.getOracle().typeOf(declaration.info.child("type"), declaration.typeArguments(""));
  }

  public boolean isDefaultAccess() {
    return declaration.hasDefaultAccess();
  }

  public boolean isPublic() {
    return declaration.info.hasModifier("public");
  }

  public boolean isProtected() {
    return declaration.info.hasModifier("protected");
  }

  public boolean isPrivate() {
    return declaration.info.hasModifier("private");
  }

  public boolean isStatic() {
    return declaration.info.hasModifier("static");
  }

  public boolean isFinal() {
    return declaration.info.hasModifier("final");
  }

  public boolean isTransient() {
    return declaration.info.hasModifier("transient");
  }

  public boolean isVolatile() {
    return declaration.info.hasModifier("volatile");
  }

  @Override
  public String[][] getMetaData(String tagName) {
    return declaration.getMetaData(tagName);
  }

  @Override
  public String[] getMetaDataTags() {
    return declaration.getMetaDataTags();
  }

  @Override
  public void addMetaData(String tagName, String[] values) {
    declaration.addMetaData(tagName, values);
  }

  @Override
  public String toString() {
    return declaration.modifiers(List.of()) + getType().getQualifiedSourceName() + " " + getName();
  }
}
