<!-- The JRE is always there. This name exists for the modules that inherit it. -->
<module/>
