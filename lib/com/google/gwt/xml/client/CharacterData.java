package com.google.gwt.xml.client;

/** A node that is a run of characters. */
public interface CharacterData extends Node {
  int getLength();

  String getData();

  void setData(String text);

  String substringData(int start, int length);

  void appendData(String text);

  void insertData(int start, String text);

  void replaceData(int start, int length, String text);

  void deleteData(int start, int length);
}
