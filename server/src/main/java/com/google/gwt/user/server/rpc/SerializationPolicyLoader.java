package com.google.gwt.user.server.rpc;

import com.google.gwt.user.server.rpc.impl.ListedPolicy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;

/** Reads the {@code .gwt.rpc} files that the compiler writes. */
public final class SerializationPolicyLoader {
  public static final String SERIALIZATION_POLICY_FILE_ENCODING = "UTF-8";

  private SerializationPolicyLoader() {}

  public static String getSerializationPolicyFileName(String strongName) {
    return strongName.concat(".gwt.rpc");
  }

  public static SerializationPolicy loadFromStream(InputStream file)
      throws IOException, ParseException, ClassNotFoundException {
    return new ListedPolicy(new BufferedReader(new InputStreamReader(file, StandardCharsets.UTF_8)));
  }
}
