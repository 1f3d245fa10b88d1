<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="rowIndices">
            <entry key="array-size" type="xint" value="84"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="0"/>
            <entry key="2" type="xint" value="0"/>
            <entry key="3" type="xint" value="1"/>
            <entry key="4" type="xint" value="1"/>
            <entry key="5" type="xint" value="1"/>
            <entry key="6" type="xint" value="2"/>
            <entry key="7" type="xint" value="2"/>
            <entry key="8" type="xint" value="2"/>
            <entry key="9" type="xint" value="3"/>
            <entry key="10" type="xint" value="3"/>
            <entry key="11" type="xint" value="3"/>
            <entry key="12" type="xint" value="4"/>
            <entry key="13" type="xint" value="4"/>
            <entry key="14" type="xint" value="4"/>
            <entry key="15" type="xint" value="5"/>
            <entry key="16" type="xint" value="5"/>
            <entry key="17" type="xint" value="5"/>
            <entry key="18" type="xint" value="6"/>
            <entry key="19" type="xint" value="6"/>
            <entry key="20" type="xint" value="6"/>
            <entry key="21" type="xint" value="7"/>
            <entry key="22" type="xint" value="7"/>
            <entry key="23" type="xint" value="7"/>
            <entry key="24" type="xint" value="8"/>
            <entry key="25" type="xint" value="8"/>
            <entry key="26" type="xint" value="8"/>
            <entry key="27" type="xint" value="9"/>
            <entry key="28" type="xint" value="9"/>
            <entry key="29" type="xint" value="9"/>
            <entry key="30" type="xint" value="10"/>
            <entry key="31" type="xint" value="10"/>
            <entry key="32" type="xint" value="10"/>
            <entry key="33" type="xint" value="11"/>
            <entry key="34" type="xint" value="11"/>
            <entry key="35" type="xint" value="11"/>
            <entry key="36" type="xint" value="12"/>
            <entry key="37" type="xint" value="12"/>
            <entry key="38" type="xint" value="12"/>
            <entry key="39" type="xint" value="13"/>
            <entry key="40" type="xint" value="13"/>
            <entry key="41" type="xint" value="13"/>
            <entry key="42" type="xint" value="14"/>
            <entry key="43" type="xint" value="14"/>
            <entry key="44" type="xint" value="14"/>
            <entry key="45" type="xint" value="15"/>
            <entry key="46" type="xint" value="15"/>
            <entry key="47" type="xint" value="15"/>
            <entry key="48" type="xint" value="16"/>
            <entry key="49" type="xint" value="16"/>
            <entry key="50" type="xint" value="16"/>
            <entry key="51" type="xint" value="17"/>
            <entry key="52" type="xint" value="17"/>
            <entry key="53" type="xint" value="17"/>
            <entry key="54" type="xint" value="18"/>
            <entry key="55" type="xint" value="18"/>
            <entry key="56" type="xint" value="18"/>
            <entry key="57" type="xint" value="19"/>
            <entry key="58" type="xint" value="19"/>
            <entry key="59" type="xint" value="19"/>
            <entry key="60" type="xint" value="20"/>
            <entry key="61" type="xint" value="20"/>
            <entry key="62" type="xint" value="20"/>
            <entry key="63" type="xint" value="21"/>
            <entry key="64" type="xint" value="21"/>
            <entry key="65" type="xint" value="21"/>
            <entry key="66" type="xint" value="22"/>
            <entry key="67" type="xint" value="22"/>
            <entry key="68" type="xint" value="22"/>
            <entry key="69" type="xint" value="23"/>
            <entry key="70" type="xint" value="23"/>
            <entry key="71" type="xint" value="23"/>
            <entry key="72" type="xint" value="24"/>
            <entry key="73" type="xint" value="24"/>
            <entry key="74" type="xint" value="24"/>
            <entry key="75" type="xint" value="25"/>
            <entry key="76" type="xint" value="25"/>
            <entry key="77" type="xint" value="25"/>
            <entry key="78" type="xint" value="26"/>
            <entry key="79" type="xint" value="26"/>
            <entry key="80" type="xint" value="26"/>
            <entry key="81" type="xint" value="27"/>
            <entry key="82" type="xint" value="27"/>
            <entry key="83" type="xint" value="27"/>
        </config>
        <config key="columnIndices">
            <entry key="array-size" type="xint" value="84"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="1"/>
            <entry key="2" type="xint" value="2"/>
            <entry key="3" type="xint" value="0"/>
            <entry key="4" type="xint" value="1"/>
            <entry key="5" type="xint" value="2"/>
            <entry key="6" type="xint" value="0"/>
            <entry key="7" type="xint" value="1"/>
            <entry key="8" type="xint" value="2"/>
            <entry key="9" type="xint" value="0"/>
            <entry key="10" type="xint" value="1"/>
            <entry key="11" type="xint" value="2"/>
            <entry key="12" type="xint" value="0"/>
            <entry key="13" type="xint" value="1"/>
            <entry key="14" type="xint" value="2"/>
            <entry key="15" type="xint" value="0"/>
            <entry key="16" type="xint" value="1"/>
            <entry key="17" type="xint" value="2"/>
            <entry key="18" type="xint" value="0"/>
            <entry key="19" type="xint" value="1"/>
            <entry key="20" type="xint" value="2"/>
            <entry key="21" type="xint" value="0"/>
            <entry key="22" type="xint" value="1"/>
            <entry key="23" type="xint" value="2"/>
            <entry key="24" type="xint" value="0"/>
            <entry key="25" type="xint" value="1"/>
            <entry key="26" type="xint" value="2"/>
            <entry key="27" type="xint" value="0"/>
            <entry key="28" type="xint" value="1"/>
            <entry key="29" type="xint" value="2"/>
            <entry key="30" type="xint" value="0"/>
            <entry key="31" type="xint" value="1"/>
            <entry key="32" type="xint" value="2"/>
            <entry key="33" type="xint" value="0"/>
            <entry key="34" type="xint" value="1"/>
            <entry key="35" type="xint" value="2"/>
            <entry key="36" type="xint" value="0"/>
            <entry key="37" type="xint" value="1"/>
            <entry key="38" type="xint" value="2"/>
            <entry key="39" type="xint" value="0"/>
            <entry key="40" type="xint" value="1"/>
            <entry key="41" type="xint" value="2"/>
            <entry key="42" type="xint" value="0"/>
            <entry key="43" type="xint" value="1"/>
            <entry key="44" type="xint" value="2"/>
            <entry key="45" type="xint" value="0"/>
            <entry key="46" type="xint" value="1"/>
            <entry key="47" type="xint" value="2"/>
            <entry key="48" type="xint" value="0"/>
            <entry key="49" type="xint" value="1"/>
            <entry key="50" type="xint" value="2"/>
            <entry key="51" type="xint" value="0"/>
            <entry key="52" type="xint" value="1"/>
            <entry key="53" type="xint" value="2"/>
            <entry key="54" type="xint" value="0"/>
            <entry key="55" type="xint" value="1"/>
            <entry key="56" type="xint" value="2"/>
            <entry key="57" type="xint" value="0"/>
            <entry key="58" type="xint" value="1"/>
            <entry key="59" type="xint" value="2"/>
            <entry key="60" type="xint" value="0"/>
            <entry key="61" type="xint" value="1"/>
            <entry key="62" type="xint" value="2"/>
            <entry key="63" type="xint" value="0"/>
            <entry key="64" type="xint" value="1"/>
            <entry key="65" type="xint" value="2"/>
            <entry key="66" type="xint" value="0"/>
            <entry key="67" type="xint" value="1"/>
            <entry key="68" type="xint" value="2"/>
            <entry key="69" type="xint" value="0"/>
            <entry key="70" type="xint" value="1"/>
            <entry key="71" type="xint" value="2"/>
            <entry key="72" type="xint" value="0"/>
            <entry key="73" type="xint" value="1"/>
            <entry key="74" type="xint" value="2"/>
            <entry key="75" type="xint" value="0"/>
            <entry key="76" type="xint" value="1"/>
            <entry key="77" type="xint" value="2"/>
            <entry key="78" type="xint" value="0"/>
            <entry key="79" type="xint" value="1"/>
            <entry key="80" type="xint" value="2"/>
            <entry key="81" type="xint" value="0"/>
            <entry key="82" type="xint" value="1"/>
            <entry key="83" type="xint" value="2"/>
        </config>
        <config key="values">
            <entry key="array-size" type="xint" value="84"/>
            <entry key="0" type="xstring" value="aspirin"/>
            <entry key="1" type="xstring" value="CC(=O)Oc1ccccc1C(=O)O"/>
            <entry key="2" type="xstring" value="analgesic"/>
            <entry key="3" type="xstring" value="paracetamol"/>
            <entry key="4" type="xstring" value="CC(=O)Nc1ccc(O)cc1"/>
            <entry key="5" type="xstring" value="analgesic"/>
            <entry key="6" type="xstring" value="ibuprofen"/>
            <entry key="7" type="xstring" value="CC(C)Cc1ccc(cc1)C(C)C(=O)O"/>
            <entry key="8" type="xstring" value="analgesic"/>
            <entry key="9" type="xstring" value="naproxen"/>
            <entry key="10" type="xstring" value="COc1ccc2cc(ccc2c1)C(C)C(=O)O"/>
            <entry key="11" type="xstring" value="analgesic"/>
            <entry key="12" type="xstring" value="ketoprofen"/>
            <entry key="13" type="xstring" value="CC(C(=O)O)c1cccc(c1)C(=O)c1ccccc1"/>
            <entry key="14" type="xstring" value="analgesic"/>
            <entry key="15" type="xstring" value="flurbiprofen"/>
            <entry key="16" type="xstring" value="CC(C(=O)O)c1ccc(c(F)c1)-c1ccccc1"/>
            <entry key="17" type="xstring" value="analgesic"/>
            <entry key="18" type="xstring" value="diclofenac"/>
            <entry key="19" type="xstring" value="OC(=O)Cc1ccccc1Nc1c(Cl)cccc1Cl"/>
            <entry key="20" type="xstring" value="analgesic"/>
            <entry key="21" type="xstring" value="celecoxib"/>
            <entry key="22" type="xstring" value="Cc1ccc(cc1)-c1cc(nn1-c1ccc(cc1)S(N)(=O)=O)C(F)(F)F"/>
            <entry key="23" type="xstring" value="analgesic"/>
            <entry key="24" type="xstring" value="benzylpenicillin"/>
            <entry key="25" type="xstring" value="CC1(C)SC2C(NC(=O)Cc3ccccc3)C(=O)N2C1C(=O)O"/>
            <entry key="26" type="xstring" value="antibacterial"/>
            <entry key="27" type="xstring" value="ampicillin"/>
            <entry key="28" type="xstring" value="CC1(C)SC2C(NC(=O)C(N)c3ccccc3)C(=O)N2C1C(=O)O"/>
            <entry key="29" type="xstring" value="antibacterial"/>
            <entry key="30" type="xstring" value="amoxicillin"/>
            <entry key="31" type="xstring" value="CC1(C)SC2C(NC(=O)C(N)c3ccc(O)cc3)C(=O)N2C1C(=O)O"/>
            <entry key="32" type="xstring" value="antibacterial"/>
            <entry key="33" type="xstring" value="oxacillin"/>
            <entry key="34" type="xstring" value="Cc1onc(c1C(=O)NC1C(=O)N2C1SC(C)(C)C2C(=O)O)-c1ccccc1"/>
            <entry key="35" type="xstring" value="antibacterial"/>
            <entry key="36" type="xstring" value="ciprofloxacin"/>
            <entry key="37" type="xstring" value="OC(=O)c1cn(C2CC2)c2cc(N3CCNCC3)c(F)cc2c1=O"/>
            <entry key="38" type="xstring" value="antibacterial"/>
            <entry key="39" type="xstring" value="norfloxacin"/>
            <entry key="40" type="xstring" value="CCn1cc(C(=O)O)c(=O)c2cc(F)c(cc12)N1CCNCC1"/>
            <entry key="41" type="xstring" value="antibacterial"/>
            <entry key="42" type="xstring" value="ofloxacin"/>
            <entry key="43" type="xstring" value="CC1COc2c(N3CCN(C)CC3)c(F)cc3c(=O)c(cn1c23)C(=O)O"/>
            <entry key="44" type="xstring" value="antibacterial"/>
            <entry key="45" type="xstring" value="pefloxacin"/>
            <entry key="46" type="xstring" value="CCn1cc(C(=O)O)c(=O)c2cc(F)c(cc12)N1CCN(C)CC1"/>
            <entry key="47" type="xstring" value="antibacterial"/>
            <entry key="48" type="xstring" value="sulfamethoxazole"/>
            <entry key="49" type="xstring" value="Cc1cc(NS(=O)(=O)c2ccc(N)cc2)no1"/>
            <entry key="50" type="xstring" value="antibacterial"/>
            <entry key="51" type="xstring" value="sulfadiazine"/>
            <entry key="52" type="xstring" value="Nc1ccc(cc1)S(=O)(=O)Nc1ncccn1"/>
            <entry key="53" type="xstring" value="antibacterial"/>
            <entry key="54" type="xstring" value="sulfathiazole"/>
            <entry key="55" type="xstring" value="Nc1ccc(cc1)S(=O)(=O)Nc1nccs1"/>
            <entry key="56" type="xstring" value="antibacterial"/>
            <entry key="57" type="xstring" value="sulfacetamide"/>
            <entry key="58" type="xstring" value="CC(=O)NS(=O)(=O)c1ccc(N)cc1"/>
            <entry key="59" type="xstring" value="antibacterial"/>
            <entry key="60" type="xstring" value="propranolol"/>
            <entry key="61" type="xstring" value="CC(C)NCC(O)COc1cccc2ccccc12"/>
            <entry key="62" type="xstring" value="beta blocker"/>
            <entry key="63" type="xstring" value="atenolol"/>
            <entry key="64" type="xstring" value="CC(C)NCC(O)COc1ccc(CC(N)=O)cc1"/>
            <entry key="65" type="xstring" value="beta blocker"/>
            <entry key="66" type="xstring" value="metoprolol"/>
            <entry key="67" type="xstring" value="COCCc1ccc(OCC(O)CNC(C)C)cc1"/>
            <entry key="68" type="xstring" value="beta blocker"/>
            <entry key="69" type="xstring" value="pindolol"/>
            <entry key="70" type="xstring" value="CC(C)NCC(O)COc1cccc2[nH]ccc12"/>
            <entry key="71" type="xstring" value="beta blocker"/>
            <entry key="72" type="xstring" value="diazepam"/>
            <entry key="73" type="xstring" value="CN1C(=O)CN=C(c2ccccc2)c2cc(Cl)ccc12"/>
            <entry key="74" type="xstring" value="sedative"/>
            <entry key="75" type="xstring" value="oxazepam"/>
            <entry key="76" type="xstring" value="OC1N=C(c2ccccc2)c2cc(Cl)ccc2NC1=O"/>
            <entry key="77" type="xstring" value="sedative"/>
            <entry key="78" type="xstring" value="lorazepam"/>
            <entry key="79" type="xstring" value="OC1N=C(c2ccccc2Cl)c2cc(Cl)ccc2NC1=O"/>
            <entry key="80" type="xstring" value="sedative"/>
            <entry key="81" type="xstring" value="nitrazepam"/>
            <entry key="82" type="xstring" value="[O-][N+](=O)c1ccc2NC(=O)CN=C(c3ccccc3)c2c1"/>
            <entry key="83" type="xstring" value="sedative"/>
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
                <entry key="ColumnName" type="xstring" value="smiles"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.StringCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="2">
                <entry key="UserSetValues" type="xboolean" value="false"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="FormatParameter" type="xstring" isnull="true" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="class"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.StringCell"/>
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
