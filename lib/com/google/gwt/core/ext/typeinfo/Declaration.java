package com.google.gwt.core.ext.typeinfo;

import com.google.gwt.core.ext.impl.Info;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What classes, members and parameters share: a name, modifiers and tags. */
final class Declaration implements HasMetaData {
  final Info info;
  private final Map<String, List<String[]>> tags = new LinkedHashMap<>();

  Declaration(Info info) {
    this.info = info;
    for (Info tag : info.children("tags")) {
      addMetaData(tag.text("name"), tag.texts("words").toArray(new String[0]));
    }
  }

  @Override
  public String[][] getMetaData(String tagName) {
    return tags.getOrDefault(tagName, List.of()).toArray(new String[0][]);
  }

  @Override
  public String[] getMetaDataTags() {
    return tags.keySet().toArray(new String[0]);
  }

  @Override
  public void addMetaData(String tagName, String[] values) {
    tags.computeIfAbsent(tagName, name -> new ArrayList<>()).add(values);
  }

  boolean hasDefaultAccess() {
    return !info.hasModifier("public") && !info.hasModifier("protected") && !info.hasModifier("private");
  }

  /** The modifiers but for the omitted ones, each with a space after it. */
  String modifiers(List<String> omitted) {
    String text = "";
    for (String modifier : "public protected private static abstract final native transient volatile".split(" ")) {
      text += info.hasModifier(modifier) && !omitted.contains(modifier) ? modifier + " " : "";
    }
    return text;
  }

  /** What {@code gwt.typeArgs} says of the named parameter, or with an empty name of the field or result; or null. */
  String typeArguments(String parameter) {
    for (String[] words : getMetaData(TypeOracle.TAG_TYPEARGS)) {
      String text = String.join("", words);
      if (text.startsWith(parameter + "<")) {
        return text.substring(parameter.length());
      }
    }
    return null;
  }
}
