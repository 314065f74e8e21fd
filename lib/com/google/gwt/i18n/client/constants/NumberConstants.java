package com.google.gwt.i18n.client.constants;

import com.google.gwt.i18n.client.Constants;

/** The symbols and patterns of numbers in the locale, from CLDR. */
public interface NumberConstants extends Constants {
  String zeroDigit();

  String decimalSeparator();

  String groupingSeparator();

  String monetarySeparator();

  String monetaryGroupingSeparator();

  String plusSign();

  String minusSign();

  String exponentialSymbol();

  String percent();

  String perMill();

  String infinity();

  String notANumber();

  String decimalPattern();

  String percentPattern();

  String scientificPattern();

  String currencyPattern();

  String defCurrencyCode();
}
