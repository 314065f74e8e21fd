package com.example.cal.client.spelling;

import com.google.gwt.user.client.rpc.AsyncCallback;

public interface SpellingServiceAsync {
  void correct(String text, AsyncCallback<String> callback);
}
