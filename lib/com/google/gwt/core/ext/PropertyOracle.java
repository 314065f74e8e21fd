package com.google.gwt.core.ext;

/** The properties of the permutation at hand. The generator runs again for each other value of those that it reads. */
public interface PropertyOracle {
  String getPropertyValue(TreeLogger logger, String propertyName) throws BadPropertyValueException;
}
