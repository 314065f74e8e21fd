<!-- JSONParser and the JSON values. -->
<module>
  <inherits name="com.google.gwt.user.User"/>
</module>
