<!-- The classes of JUnit 3. -->
<module>
  <source path="extensions"/>
  <source path="framework"/>
  <source path="textui"/>
</module>
