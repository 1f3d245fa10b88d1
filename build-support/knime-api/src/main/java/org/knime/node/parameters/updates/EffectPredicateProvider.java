package org.knime.node.parameters.updates;

public interface EffectPredicateProvider {
  EffectPredicate init(PredicateInitializer initializer);

  interface PredicateInitializer {
    BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> field);

    <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> field);

    interface BooleanReference {
      EffectPredicate isTrue();
    }

    interface EnumReference<E extends Enum<E>> {
      @SuppressWarnings("unchecked")
      EffectPredicate isOneOf(E... values);
    }
  }
}
