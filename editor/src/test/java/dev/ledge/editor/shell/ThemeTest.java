package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThemeTest {
    private static final Pattern CONTROL =
            Pattern.compile("import (?:javafx\\.scene\\.(?:control|chart)|atlantafx\\.base\\.\\w+)\\.(\\w+)");
    private static final Pattern VARIANT = Pattern.compile("\\bStyles\\.([A-Z_0-9]+)\\b");

    @Test
    void onlyTheSelectorsThatNameAnUnusedClassAreLeftOut() {
        String css = """
                /* a, {b} */.button.large,.button:hover>.text{a: 1;}
                .chart .label{b: 2;}.card-like,card{c: 3;}""";

        assertThat(Theme.pruned(css)).isEqualTo(".button:hover>.text{a: 1;}.card-like,card{c: 3;}");
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    void themeIsMadeOfPlainRulesAndKeepsItsColours(Theme theme) {
        assertThat(Theme.pruned(theme.whole()))
                .doesNotContain("@", "/*")
                .doesNotContainPattern("\\{[^}]*\\{")
                .contains("-color-accent-fg:", ".combo-box-popup", ".tooltip");
    }

    @Test
    void nothingThatTheEditorUsesHasLostItsRules() throws IOException, ReflectiveOperationException {
        Set<String> used = new HashSet<>();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("ledge.root"), "editor/src/main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|fxml)"))
                    .toList()) {
                String source = Files.readString(file);
                CONTROL.matcher(source).results().forEach(found -> used.add(styleClassOf(found.group(1))));
                for (String name : VARIANT.matcher(source)
                        .results()
                        .map(found -> found.group(1))
                        .toList()) {
                    used.add(Styles.class.getField(name).get(null).toString());
                }
            }
        }

        assertThat(used).contains("combo-box", "flat").doesNotContainAnyElementsOf(Theme.UNUSED);
    }

    private static String styleClassOf(String control) {
        return control.replaceAll("(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}
