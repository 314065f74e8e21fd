package com.google.gwt.user.server.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.server.rpc.SerializationPolicy;
import java.io.BufferedReader;
import java.io.IOException;
import java.text.ParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The policy of a file. It goes by names, so a class that the server lacks matters only when it is sent. */
public final class ListedPolicy extends SerializationPolicy {
  private static final int WRITE_FIELDS = 0;
  private static final int WRITE = 1;
  private static final int READ_FIELDS = 2;
  private static final int READ = 3;

  private final Map<String, boolean[]> rights = new HashMap<>();

  public ListedPolicy(BufferedReader file) throws IOException, ParseException {
    int number = 1;
    for (String line; (line = file.readLine()) != null; number++) {
      String[] cells = line.trim().split("\\s*,\\s*");
      if (cells[0].isEmpty() || line.matches("@FinalFields,\\s*false")) {
        continue;
      }
      if (cells[0].startsWith("@") || (cells.length != 2 && cells.length != 7)) {
        throw new ParseException("Line " + number + " of the policy is not supported: " + line, number);
      }
      // GWT 1.4 wrote one flag for both directions.
      String[] flags = cells.length == 2 ? new String[] {"true", cells[1], "true", cells[1]} : Arrays.copyOfRange(cells, 1, 5);
      boolean[] row = new boolean[flags.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = Boolean.parseBoolean(flags[i]);
      }
      rights.put(cells[0], row);
    }
  }

  private boolean allows(Class<?> type, int right) {
    boolean[] row = rights.get(type.getName());
    return row != null && row[right];
  }

  @Override
  public boolean shouldSerializeFields(Class<?> superclass) {
    return allows(superclass, WRITE_FIELDS);
  }

  @Override
  public boolean shouldDeserializeFields(Class<?> superclass) {
    return allows(superclass, READ_FIELDS);
  }

  @Override
  public void validateSerialize(Class<?> type) throws SerializationException {
    if (!allows(type, WRITE)) {
      throw new SerializationException("The client was not compiled to receive a " + type.getName());
    }
  }

  @Override
  public void validateDeserialize(Class<?> type) throws SerializationException {
    if (!allows(type, READ)) {
      throw new SerializationException("The policy does not let a client send a " + type.getName());
    }
  }
}
