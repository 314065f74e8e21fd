<!-- A part of com.google.gwt.user.User that modules may inherit by itself. -->
<module>
  <inherits name="com.google.gwt.user.UserAgent"/>
</module>
