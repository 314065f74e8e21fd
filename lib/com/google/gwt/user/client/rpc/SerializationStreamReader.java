package com.google.gwt.user.client.rpc;

/** What a custom field serializer reads from, in the order in which it wrote. */
public interface SerializationStreamReader {
  Object readObject() throws SerializationException;

  String readString() throws SerializationException;

  int readInt() throws SerializationException;

  long readLong() throws SerializationException;

  double readDouble() throws SerializationException;

  float readFloat() throws SerializationException;

  boolean readBoolean() throws SerializationException;

  char readChar() throws SerializationException;

  short readShort() throws SerializationException;

  byte readByte() throws SerializationException;
}
