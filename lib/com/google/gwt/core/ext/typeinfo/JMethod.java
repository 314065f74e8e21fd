package com.google.gwt.core.ext.typeinfo;

import com.google.gwt.core.ext.impl.Info;
import java.util.List;

/** A method. */
public class JMethod extends JAbstractMethod {
  JMethod(JClassType owner, Info info) {
    super(owner, info);
  }

  public JType getReturnType() {
    return getEnclosingType().getOracle().typeOf(declaration.info.child("returnType"), declaration.typeArguments(""));
  }

  public boolean isAbstract() {
    return declaration.info.hasModifier("abstract");
  }

  public boolean isFinal() {
    return declaration.info.hasModifier("final");
  }

  public boolean isNative() {
    return declaration.info.hasModifier("native");
  }

  public boolean isStatic() {
    return declaration.info.hasModifier("static");
  }

  @Override
  public String getReadableDeclaration() {
    return getReadableDeclaration(false, false, false, false, false);
  }

  public String getReadableDeclaration(
      boolean noAccess, boolean noNative, boolean noStatic, boolean noFinal, boolean noAbstract) {
    String omitted = noAccess ? "public protected private" : "";
    omitted += (noNative ? " native" : "") + (noStatic ? " static" : "");
    omitted += (noFinal ? " final" : "") + (noAbstract ? " abstract" : "");
    String modifiers = declaration.modifiers(List.of(omitted.split(" ")));
    return modifiers + getReturnType().getQualifiedSourceName() + " " + nameAndParameters();
  }
}
