package com.example.tasks.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.safecss.shared.SafeStyles;
import com.google.gwt.safehtml.client.SafeHtmlTemplates;
import com.google.gwt.safehtml.shared.SafeHtml;

/** HTML in which whatever the user has typed is escaped. */
public interface Markup extends SafeHtmlTemplates {
  Markup MARKUP = GWT.create(Markup.class);

  @Template("<span class=\"{0}\">{1}</span>")
  SafeHtml badge(String style, String text);

  @Template("<b>{0}</b><small>{1} · {2}</small><div class=\"{3}\"><div style=\"{4}\"></div></div>")
  SafeHtml progress(String project, String effort, String share, String barStyle, SafeStyles width);
}
