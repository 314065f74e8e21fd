package com.google.gwt.user.client.ui.impl;

/** The editor of browsers that follow the standards, which today is that of all. */
public abstract class RichTextAreaImplStandard extends RichTextAreaImpl {}
