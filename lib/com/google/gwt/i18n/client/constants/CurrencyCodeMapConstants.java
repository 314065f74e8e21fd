package com.google.gwt.i18n.client.constants;

import com.google.gwt.i18n.client.Constants;
import java.util.Map;

/** The currency symbols of the locale, from CLDR. */
public interface CurrencyCodeMapConstants extends Constants {
  /** By ISO 4217 code. A currency whose symbol is its code is left out. */
  Map<String, String> currencyMap();
}
