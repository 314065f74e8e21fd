<module>
  <inherits name="com.google.gwt.user.User"/>
  <entry-point class="small.client.OneButton"/>
</module>
