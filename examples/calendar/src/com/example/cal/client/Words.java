package com.example.cal.client;

import com.google.gwt.i18n.client.Constants;

/** The fixed texts, from Words.properties and its translations. */
public interface Words extends Constants {
  String language();

  String calendar();

  /** How {@code DateTimeFormat} is to write a month and its year. */
  String monthPattern();

  String today();

  String previousMonth();

  String nextMonth();

  String newAppointment();

  String subject();

  String time();

  String save();

  String cancel();

  String delete();

  String checkSpelling();

  String noServer();

  String notKept();
}
