<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="rowIndices">
            <entry key="array-size" type="xint" value="6"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="0"/>
            <entry key="2" type="xint" value="1"/>
            <entry key="3" type="xint" value="1"/>
            <entry key="4" type="xint" value="2"/>
            <entry key="5" type="xint" value="2"/>
        </config>
        <config key="columnIndices">
            <entry key="array-size" type="xint" value="6"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="1"/>
            <entry key="2" type="xint" value="0"/>
            <entry key="3" type="xint" value="1"/>
            <entry key="4" type="xint" value="0"/>
            <entry key="5" type="xint" value="1"/>
        </config>
        <config key="values">
            <entry key="array-size" type="xint" value="6"/>
            <entry key="0" type="xstring" value="phenol"/>
            <entry key="1" type="xstring" value="phenol%%00010     RDKit          2D%%00010%%00010  7  7  0  0  0  0  0  0  0  0999 V2000%%00010    3.0000    0.0000    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0%%00010    1.5000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010    0.7500   -1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010   -0.7500   -1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010   -1.5000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010   -0.7500    1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010    0.7500    1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010  1  2  1  0%%00010  2  3  2  0%%00010  3  4  1  0%%00010  4  5  2  0%%00010  5  6  1  0%%00010  6  7  2  0%%00010  7  2  1  0%%00010M  END%%00010$$$$%%00010"/>
            <entry key="2" type="xstring" value="anisole"/>
            <entry key="3" type="xstring" value="anisole%%00010     RDKit          2D%%00010%%00010  8  8  0  0  0  0  0  0  0  0999 V2000%%00010    3.7500   -1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010    3.0000    0.0000    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0%%00010    1.5000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010    0.7500   -1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010   -0.7500   -1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010   -1.5000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010   -0.7500    1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010    0.7500    1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010  1  2  1  0%%00010  2  3  1  0%%00010  3  4  2  0%%00010  4  5  1  0%%00010  5  6  2  0%%00010  6  7  1  0%%00010  7  8  2  0%%00010  8  3  1  0%%00010M  END%%00010$$$$%%00010"/>
            <entry key="4" type="xstring" value="pyridinol"/>
            <entry key="5" type="xstring" value="pyridinol%%00010     RDKit          2D%%00010%%00010  7  7  0  0  0  0  0  0  0  0999 V2000%%00010    3.0000    0.0000    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0%%00010    1.5000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010    0.7500   -1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010   -0.7500   -1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010   -1.5000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010   -0.7500    1.2990    0.0000 N   0  0  0  0  0  0  0  0  0  0  0  0%%00010    0.7500    1.2990    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0%%00010  1  2  1  0%%00010  2  3  2  0%%00010  3  4  1  0%%00010  4  5  2  0%%00010  5  6  1  0%%00010  6  7  2  0%%00010  7  2  1  0%%00010M  END%%00010$$$$%%00010"/>
        </config>
        <entry key="rowIdPrefix" type="xstring" value="Row"/>
        <entry key="rowIdSuffix" type="xstring" value=""/>
        <entry key="rowIdStartValue" type="xint" value="0"/>
        <entry key="highlightOutputTable" type="xboolean" value="false"/>
        <config key="columnProperties">
            <config key="0">
                <entry key="UserSetValues" type="xboolean" value="false"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="FormatParameter" type="xstring" isnull="true" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="name"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.StringCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="1">
                <entry key="UserSetValues" type="xboolean" value="false"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="FormatParameter" type="xstring" isnull="true" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="compound"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.chem.types.SdfCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
        </config>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.knime.base.node.io.tablecreator.TableCreator2NodeFactory"/>
    <entry key="node-name" type="xstring" value="Table Creator"/>
    <entry key="node-bundle-name" type="xstring" value="KNIME Base Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.base"/>
    <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
    <entry key="node-bundle-version" type="xstring" value="5.8.2.source"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Table Creator"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
