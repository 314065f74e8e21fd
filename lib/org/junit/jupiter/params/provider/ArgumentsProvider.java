package org.junit.jupiter.params.provider;

import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives the rows of a parameterized test. */
public interface ArgumentsProvider {
  Stream<? extends Arguments> provideArguments(ExtensionContext context) throws Exception;
}
