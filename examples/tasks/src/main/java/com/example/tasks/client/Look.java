package com.example.tasks.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.resources.client.ClientBundle;
import com.google.gwt.resources.client.CssResource;
import com.google.gwt.resources.client.DataResource;
import com.google.gwt.resources.client.DataResource.MimeType;

/** The stylesheet and the logo, which are compiled into the script. */
public interface Look extends ClientBundle {
  Look LOOK = GWT.create(Look.class);

  interface Style extends CssResource {
    String header();

    String logo();

    String tab();

    String current();

    String languages();

    String card();

    String form();

    String table();

    String finished();

    String badge();

    String footer();

    String row();

    String bar();
  }

  @Source("Tasks.css")
  Style style();

  @Source("logo.svg")
  @MimeType("image/svg+xml")
  DataResource logo();
}
