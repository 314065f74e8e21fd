<!-- RequestBuilder and URL. -->
<module>
  <inherits name="com.google.gwt.user.User"/>
</module>
