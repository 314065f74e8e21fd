<!-- The examples inherit gwtc's style sheet, which GWT lacks. It has no code. -->
<module/>
