package com.google.gwt.xml.client;

/** A message for the program that reads the document. */
public interface ProcessingInstruction extends Node {
  String getTarget();

  String getData();

  void setData(String text);
}
