<module>
  <inherits name="com.google.gwt.user.User"/>
  <inherits name="com.google.gwt.user.theme.Theme"/>
  <entry-point class="com.example.gallery.client.Gallery"/>
  <stylesheet src="Gallery.css"/>
</module>
