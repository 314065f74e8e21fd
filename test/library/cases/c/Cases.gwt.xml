<module>
  <inherits name="com.google.gwt.user.User"/>
  <inherits name="com.google.gwt.http.HTTP"/>
  <inherits name="com.google.gwt.i18n.I18N"/>
  <inherits name="com.google.gwt.json.JSON"/>
  <inherits name="com.google.gwt.xml.XML"/>
</module>
