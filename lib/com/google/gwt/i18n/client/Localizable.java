package com.google.gwt.i18n.client;

/**
 * Marks a type whose implementation depends on the locale. For {@code fr_CA}, {@code GWT.create(Name.class)} gives the
 * first there is of the subclasses {@code Name_fr_CA}, {@code Name_fr} and {@code Name_}, or else {@code Name} itself.
 */
public interface Localizable {}
