package com.google.gwt.core.ext;

/** The properties of the permutation at hand. The generator runs again for each other value of those that it reads. */
public interface PropertyOracle {
  SelectionProperty getSelectionProperty(TreeLogger logger, String name) throws BadPropertyValueException;

  ConfigurationProperty getConfigurationProperty(String name) throws BadPropertyValueException;
}
