import static org.assertj.core.api.Assertions.*;

import java.time.LocalDate;
import java.util.*;
import org.junit.jupiter.api.Test;

class FluentTest {
  record Person(String name, int age, List<String> tags) {}

  final Person ada = new Person("Ada", 36, List.of("math"));

  @Test void holds() {
    assertThat("Frodo").startsWith("Fro").hasSize(5).isEqualToIgnoringCase("FRODO");
    assertThat(List.of(ada)).extracting(Person::name, Person::age).containsExactly(tuple("Ada", 36));
    assertThat(Map.of("k", 1)).containsEntry("k", 1).doesNotContainKey("x");
    assertThat(Optional.of(0.1 + 0.2)).hasValueSatisfying(sum -> assertThat(sum).isCloseTo(0.3, within(1e-9)));
    assertThat(new int[] {3, 1}).containsExactlyInAnyOrder(1, 3);
    assertThat(LocalDate.of(2024, 2, 29)).isAfter("2024-02-28");
    assertThatThrownBy(() -> Integer.parseInt("x")).isInstanceOf(IllegalArgumentException.class).hasMessageContaining("x");
  }

  @Test void byName() { assertThat(ada).hasFieldOrPropertyWithValue("age", 36).extracting("name").isEqualTo("Ada"); }
  @Test void recursive() { assertThat(ada).usingRecursiveComparison().isEqualTo(new Person("Ada", 36, List.of("math"))); }
  @Test void differs() { assertThat(ada.age()).as("age of %s", ada.name()).isEqualTo(37); }
  @Test void lacks() { assertThat(List.of("a", "b")).containsExactly("a", "c"); }
}
