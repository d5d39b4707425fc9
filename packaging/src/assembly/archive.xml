<?xml version="1.0" encoding="UTF-8"?>
<!-- The editor for any system that has Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>editor.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
