<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="fragmine" name="Fragmine"
              description="Molecular fragment mining"
              icon="org/fragmine/knime/miner/ring-miner.png"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/fragmine"
          factory-class="org.fragmine.knime.miner.RingAwareFragmentMinerNodeFactory"/>
    <node category-path="/community/fragmine"
          factory-class="org.fragmine.knime.miner.FragmentMinerNodeFactory"/>
    <node category-path="/community/fragmine"
          factory-class="org.fragmine.knime.miner.RepresentativeFragmentsNodeFactory"/>
    <node category-path="/community/fragmine"
          factory-class="org.fragmine.knime.filter.ClosedFragmentFilterNodeFactory"/>
    <node category-path="/community/fragmine"
          factory-class="org.fragmine.knime.matcher.FragmentMatcherNodeFactory"/>
  </extension>
</plugin>
