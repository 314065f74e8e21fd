<!-- The classes of JUnit 4 and 5. -->
<module>
  <source path="junit"/>
  <source path="opentest4j"/>
</module>
