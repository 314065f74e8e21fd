package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;

/** Writes a request. */
public final class ClientWriter extends GraphWriter {
  private final CodecTable table;

  ClientWriter(CodecTable table) {
    super("");
    this.table = table;
  }

  @Override
  protected Codec begin(Object value) throws SerializationException {
    String signature = table.signatureOf(value);
    writeString(signature);
    return table.codecOf(signature);
  }

  String finish() {
    StringBuilder text = new StringBuilder(VERSION + "|0|" + strings.size() + "|");
    for (String string : strings) {
      for (int i = 0; i < string.length(); i++) {
        char unit = string.charAt(i);
        if (unit == '|' || unit == '\\') {
          text.append(unit == '|' ? "\\!" : "\\\\");
        } else if (unit < ' ' || unit >= 0xd800) {
          appendEscape(text, unit);
        } else {
          text.append(unit);
        }
      }
      text.append('|');
    }
    for (String token : tokens) {
      text.append(token).append('|');
    }
    return text.toString();
  }
}
