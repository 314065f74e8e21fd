<!-- The client library. Most applications inherit this module and no other. -->
<module>
  <inherits name="com.google.gwt.core.Core"/>
  <inherits name="com.google.gwt.user.UserAgent"/>
  <inherits name="com.google.gwt.user.ClippedImage"/>
  <inherits name="com.google.gwt.user.DOM"/>
  <inherits name="com.google.gwt.user.Focus"/>
  <inherits name="com.google.gwt.user.Form"/>
  <inherits name="com.google.gwt.user.HTTPRequest"/>
  <inherits name="com.google.gwt.user.History"/>
  <inherits name="com.google.gwt.user.ImageBundle"/>
  <inherits name="com.google.gwt.user.ListBox"/>
  <inherits name="com.google.gwt.user.Popup"/>
  <inherits name="com.google.gwt.user.RemoteService"/>
  <inherits name="com.google.gwt.user.RichText"/>
  <inherits name="com.google.gwt.user.SplitPanel"/>
  <inherits name="com.google.gwt.user.TextBox"/>
  <inherits name="com.google.gwt.i18n.I18N"/>
</module>
