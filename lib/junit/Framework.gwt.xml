<!-- The classes of JUnit 3. -->
<module>
  <source path="framework"/>
</module>
