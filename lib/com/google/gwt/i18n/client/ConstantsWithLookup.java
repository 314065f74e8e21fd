package com.google.gwt.i18n.client;

import java.util.Map;
import java.util.MissingResourceException;

/** Constants that can also be found by the name of their method. Using that keeps all of one type in the output. */
public interface ConstantsWithLookup extends Constants {
  boolean getBoolean(String methodName) throws MissingResourceException;

  double getDouble(String methodName) throws MissingResourceException;

  float getFloat(String methodName) throws MissingResourceException;

  int getInt(String methodName) throws MissingResourceException;

  Map<String, String> getMap(String methodName) throws MissingResourceException;

  String getString(String methodName) throws MissingResourceException;

  String[] getStringArray(String methodName) throws MissingResourceException;
}
