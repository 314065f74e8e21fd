package com.google.gwt.xml.client;

/** Text between tags. */
public interface Text extends CharacterData {
  /** Moves the text from that position on into a new next sibling, and returns it. */
  Text splitText(int position);
}
