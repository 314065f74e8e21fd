package com.example.cal.client;

import com.google.gwt.i18n.client.Messages;

/** The texts with values in them, from Phrases.properties and its translations. */
public interface Phrases extends Messages {
  String addOn(String date);

  String editOn(String date);

  String at(String subject, String time);
}
