package microcosm.io.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import microcosm.design.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tree too deep to walk is refused where it is parsed, whatever the size of the stack. */
class NestingTest {
    private static List<String> documents(int depth) {
        return List.of(
                "a.".repeat(depth - 1) + "a = 1",
                "[" + "a.".repeat(depth - 1) + "a]",
                "a = " + "{a = ".repeat(depth - 1) + "1" + "}".repeat(depth - 1),
                "a = " + "[".repeat(depth) + "]".repeat(depth));
    }

    @Test
    void theLimitItselfIsRead() {
        assertThat(documents(32))
                .allSatisfy(text ->
                        assertThat(TomlParser.parse(text, "e.toml").entries()).containsOnlyKeys("a"));
    }

    @ParameterizedTest
    @ValueSource(ints = {33, 3000})
    void deeperIsRefused(int depth) {
        assertThat(documents(depth))
                .allSatisfy(text -> assertThatThrownBy(() -> TomlParser.parse(text, "e.toml"))
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll("e.toml", "nested"));
        assertThatThrownBy(() -> Assignment.parse("--set", "protocol={" + "a.".repeat(depth) + "a=1}"))
                .isInstanceOf(InputException.class);
    }
}
