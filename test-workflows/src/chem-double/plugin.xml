<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.core.DataType">
    <DataType cellClass="org.knime.chem.types.SmilesCell"
              factoryClass="org.knime.chem.types.SmilesCell$Codec">
      <serializer cellClass="org.knime.chem.types.SmilesCell"
                  serializerClass="org.knime.chem.types.SmilesCell$Codec"/>
    </DataType>
    <DataType cellClass="org.knime.chem.types.SmartsCell"
              factoryClass="org.knime.chem.types.SmartsCell$Codec">
      <serializer cellClass="org.knime.chem.types.SmartsCell"
                  serializerClass="org.knime.chem.types.SmartsCell$Codec"/>
    </DataType>
    <DataType cellClass="org.knime.chem.types.SdfCell"
              factoryClass="org.knime.chem.types.SdfCell$Codec">
      <serializer cellClass="org.knime.chem.types.SdfCell"
                  serializerClass="org.knime.chem.types.SdfCell$Codec"/>
    </DataType>
  </extension>
</plugin>
