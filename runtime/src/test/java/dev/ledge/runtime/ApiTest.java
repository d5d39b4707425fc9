package dev.ledge.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the runtime to {@code docs/api.txt}. */
class ApiTest {
    private static final Path LIST = Path.of(System.getProperty("ledge.root"), "docs", "api.txt");
    private static final Pattern OWN_TYPE = Pattern.compile("dev\\.ledge\\.runtime(\\.[a-z]+)*\\.[A-Z][\\w$]*");
    private static final String INDENT = "  ";

    @Test
    void nothingThatWasPromisedIsGoneAndAllThatIsPublicIsListed() throws IOException, URISyntaxException {
        List<String> current = listing();

        assertThat(withOwners(current))
                .as("Games rely on what is listed: keep it, and add the new form beside it")
                .containsAll(withOwners(Files.readAllLines(LIST)));
        if (System.getProperty("ledge.rewriteDocs") != null) {
            Files.writeString(LIST, String.join("\n", current) + "\n");
        }
        assertThat(withOwners(current))
                .as("Mark it @Internal, or promise it by running this test with -Dledge.rewriteDocs")
                .isSubsetOf(withOwners(Files.readAllLines(LIST)));
    }

    @Test
    void nothingSupportedTakesOrGivesAnInternalType() throws IOException, URISyntaxException {
        List<Class<?>> types = SupportedApi.types();
        Set<String> supported = types.stream().map(Class::getName).collect(Collectors.toSet());
        List<String> leaks = new ArrayList<>();
        for (Class<?> type : types) {
            for (String declaration : SupportedApi.declarations(type)) {
                if (!OWN_TYPE.matcher(declaration)
                        .results()
                        .map(MatchResult::group)
                        .allMatch(supported::contains)) {
                    leaks.add(type.getSimpleName() + ": " + brief(declaration));
                }
            }
        }

        assertThat(leaks).isEmpty();
    }

    private static List<String> listing() throws IOException, URISyntaxException {
        List<String> lines = new ArrayList<>();
        for (Class<?> type : SupportedApi.types()) {
            List<String> declarations = SupportedApi.declarations(type);
            lines.add(type.getPackageName() + ": " + brief(declarations.get(0)));
            declarations.stream().skip(1).map(member -> INDENT + brief(member)).forEach(lines::add);
        }
        return lines;
    }

    private static String brief(String declaration) {
        return declaration
                .replaceAll("\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])|\\b(public|synchronized) ", "")
                .replace('$', '.')
                .replaceAll(", ?", ", ");
    }

    /** Puts its type before each member. A type may gain a supertype or a case, so each of those counts by itself. */
    private static List<String> withOwners(List<String> lines) {
        List<String> facts = new ArrayList<>();
        String owner = "";
        for (String line : lines) {
            if (line.startsWith(INDENT)) {
                facts.add(owner + line);
            } else {
                String[] parts = line.split(" extends | implements | permits |, ");
                owner = parts[0];
                for (String part : parts) {
                    facts.add(owner + INDENT + part);
                }
            }
        }
        return facts;
    }
}
