<!-- A look for every widget, light or dark as the user's system is. -->
<module>
  <inherits name="com.google.gwt.user.User"/>
  <stylesheet src="gwt-theme/theme.css"/>
</module>
