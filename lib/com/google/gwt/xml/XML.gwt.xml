<!-- XMLParser and the XML DOM. -->
<module>
  <inherits name="com.google.gwt.user.User"/>
</module>
