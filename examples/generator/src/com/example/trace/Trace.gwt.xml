<module>
  <inherits name="com.google.gwt.core.Core"/>
  <entry-point class="com.example.trace.client.TraceApp"/>

  <generate-with class="com.example.trace.rebind.DescriberGenerator">
    <when-type-assignable class="com.example.trace.client.Describer"/>
  </generate-with>
</module>
