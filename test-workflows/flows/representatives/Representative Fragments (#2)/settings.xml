<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack">
        <config key="Variable_0">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="fragmine.rejected_rows"/>
            <entry key="class" type="xstring" value="INTEGER"/>
            <entry key="value" type="xint" value="0"/>
        </config>
        <config key="Variable_1">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="fragmine.complement_rows"/>
            <entry key="class" type="xstring" value="INTEGER"/>
            <entry key="value" type="xint" value="0"/>
        </config>
        <config key="Variable_2">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="fragmine.focus_rows"/>
            <entry key="class" type="xstring" value="INTEGER"/>
            <entry key="value" type="xint" value="0"/>
        </config>
        <config key="Variable_3">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="fragmine.limit"/>
            <entry key="class" type="xstring" value="STRING"/>
            <entry key="value" type="xstring" value="none"/>
        </config>
    </config>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="input">
            <entry key="structureColumn" type="xstring" value="smiles"/>
            <entry key="idColumn" type="xstring" value="name"/>
            <entry key="idColumn_is_present" type="xboolean" value="true"/>
        </config>
        <config key="output">
            <entry key="pictures" type="xboolean" value="false"/>
            <entry key="members" type="xboolean" value="true"/>
            <entry key="view" type="xboolean" value="true"/>
            <entry key="strings" type="xboolean" value="true"/>
        </config>
        <config key="matching">
            <entry key="element" type="xboolean" value="true"/>
            <entry key="aromatic" type="xboolean" value="true"/>
            <entry key="charge" type="xboolean" value="false"/>
            <entry key="bonds" type="xstring" value="ORDER"/>
            <entry key="aromaticity" type="xstring" value="DAYLIGHT"/>
            <entry key="excludeElements" type="xstring" value=""/>
            <entry key="largestComponent" type="xboolean" value="false"/>
            <entry key="chains" type="xboolean" value="false"/>
        </config>
        <config key="limits">
            <entry key="maxFragments" type="xint" value="2000000"/>
            <entry key="timeLimit" type="xstring" value=""/>
            <entry key="threads" type="xint" value="0"/>
            <entry key="threads_is_present" type="xboolean" value="false"/>
            <entry key="strict" type="xboolean" value="false"/>
        </config>
        <entry key="results" type="xint" value="1"/>
        <entry key="rounds" type="xint" value="3"/>
        <entry key="beamWidth" type="xint" value="4"/>
        <entry key="minSupport" type="xstring" value=""/>
        <config key="size">
            <entry key="minAtoms" type="xint" value="8"/>
            <entry key="maxAtoms" type="xint" value="0"/>
            <entry key="maxAtoms_is_present" type="xboolean" value="false"/>
            <entry key="maxBonds" type="xint" value="0"/>
            <entry key="maxBonds_is_present" type="xboolean" value="false"/>
        </config>
        <entry key="ringMode" type="xboolean" value="true"/>
        <config key="rings">
            <entry key="sizes" type="xstring" value="3-8"/>
            <entry key="atoms" type="xstring" value="SAME"/>
            <entry key="bonds" type="xstring" value="SAME"/>
        </config>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.fragmine.knime.miner.RepresentativeFragmentsNodeFactory"/>
    <entry key="node-name" type="xstring" value="Representative Fragments"/>
    <entry key="node-bundle-name" type="xstring" value="Fragmine KNIME nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.fragmine.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="The Fragmine authors"/>
    <entry key="node-bundle-version" type="xstring" value="0.1.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Molecules"/>
        <config key="Fragments"/>
        <config key="Members"/>
        <config key="Rejected rows"/>
    </config>
    <entry key="name" type="xstring" value="Representative Fragments"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
