<module rename-to="tasks">
  <inherits name="com.google.gwt.user.User"/>
  <entry-point class="com.example.tasks.client.Tasks"/>

  <extend-property name="locale" values="en,pl"/>
  <set-property name="locale" value="en,pl"/>
  <set-property-fallback name="locale" value="en"/>
</module>
