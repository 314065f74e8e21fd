package com.example.cal.client.spelling;

import com.google.gwt.user.client.rpc.RemoteService;
import com.google.gwt.user.client.rpc.RemoteServiceRelativePath;

@RemoteServiceRelativePath("spelling")
public interface SpellingService extends RemoteService {
  /** The text, with each word that is one letter away from a known word replaced by that. */
  String correct(String text);
}
