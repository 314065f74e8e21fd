package com.google.gwt.user.client.rpc.impl;

/** An object that is being written or read. Frames stand in for recursion, so a graph may have any depth. */
public final class Frame {
  public final Codec codec;
  public Object value;
  /** How many of the objects inside it have been begun. */
  public int step;
  /** For the codec: a number of items, and an iterator or a key. */
  public int count;
  public Object state;
  /** For a reader that checks: the type that was declared, and the distance from the root. */
  public Object declared;
  public int depth;
  Frame parent;
  /** For the reader: the object's number, if this is not just a part of it, and the reader's state at its start. */
  int number = -1;
  int holderLedTo;
  int waitingBefore;
  LateEntries late;

  public Frame(Codec codec, Object value) {
    this.codec = codec;
    this.value = value;
  }
}
