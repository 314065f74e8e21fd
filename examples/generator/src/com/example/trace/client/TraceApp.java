package com.example.trace.client;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.core.client.GWT;

public class TraceApp implements EntryPoint {
  static class Parcel {
    String label = "Books";
    /** @trace.unit kg */
    double weight = 2.5;
    boolean fragile;
  }

  interface Parcels extends Describer {
    String describe(Parcel parcel);
  }

  @Override
  public void onModuleLoad() {
    Parcels parcels = GWT.create(Parcels.class);
    show(parcels.describe(new Parcel()));
  }

  private static native void show(String text) /*-{
    $doc.getElementById("output").textContent = text;
  }-*/;
}
