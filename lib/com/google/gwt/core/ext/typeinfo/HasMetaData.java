package com.google.gwt.core.ext.typeinfo;

/** A declaration with the block tags of its Javadoc. */
public interface HasMetaData {
  /** For each use of the tag, the words after it. The tag is named without its {@code @}. */
  String[][] getMetaData(String tagName);

  String[] getMetaDataTags();

  void addMetaData(String tagName, String[] values);
}
