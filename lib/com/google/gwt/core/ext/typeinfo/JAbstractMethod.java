package com.google.gwt.core.ext.typeinfo;

import com.google.gwt.core.ext.impl.Info;
import java.util.Arrays;
import java.util.List;

/** A method or a constructor. */
public abstract class JAbstractMethod implements HasMetaData {
  final Declaration declaration;
  private final JClassType owner;
  private final List<JParameter> parameters;

  JAbstractMethod(JClassType owner, Info info) {
    this.owner = owner;
    this.declaration = new Declaration(info);
    this.parameters = info.children("parameters").stream().map(parameter -> new JParameter(this, parameter)).toList();
  }

  /** Its head, as source. */
  public abstract String getReadableDeclaration();

  public JClassType getEnclosingType() {
    return owner;
  }

  public String getName() {
    return isConstructor() != null ? owner.getSimpleSourceName() : declaration.info.text("name");
  }

  public JParameter[] getParameters() {
    return parameters.toArray(new JParameter[0]);
  }

  public JParameter findParameter(String name) {
    return parameters.stream().filter(parameter -> parameter.getName().equals(name)).findAny().orElse(null);
  }

  public JType[] getThrows() {
    return declaration.info.children("throws").stream()
        .map(type -> owner.getOracle().typeOf(type, null))
        .toArray(JType[]::new);
  }

  public JConstructor isConstructor() {
    return this instanceof JConstructor constructor ? constructor : null;
  }

  public JMethod isMethod() {
    return this instanceof JMethod method ? method : null;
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
    return getReadableDeclaration();
  }

  List<String> parameterSignatures() {
    return parameters.stream().map(parameter -> parameter.getType().getJNISignature()).toList();
  }

  boolean takes(JType[] types) {
    return parameterSignatures().equals(Arrays.stream(types).map(JType::getJNISignature).toList());
  }

  /** From its name on. */
  String nameAndParameters() {
    List<String> thrown = Arrays.stream(getThrows()).map(JType::getQualifiedSourceName).toList();
    String list = String.join(", ", parameters.stream().map(JParameter::toString).toList());
    return getName() + "(" + list + ")" + (thrown.isEmpty() ? "" : " throws " + String.join(", ", thrown));
  }
}
