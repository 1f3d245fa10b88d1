<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="fragmine" label="Fragmine">
    <description>Molecular fragment mining</description>
  </category-def>
  <feature id="org.fragmine.feature" version="0.0.0">
    <category name="fragmine"/>
  </feature>
</site>
