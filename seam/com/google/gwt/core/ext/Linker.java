package com.google.gwt.core.ext;

/** Only names who has made an {@link Artifact}: gwtc runs no linkers but its own. */
public abstract class Linker {}
