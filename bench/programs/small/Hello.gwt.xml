<module>
  <inherits name="com.google.gwt.core.Core"/>
  <entry-point class="small.client.Hello"/>
</module>
