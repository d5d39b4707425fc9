package dev.ledge.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.ledge.runtime.annotation.Internal;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Compiles each block of Java in the README and the manual, which is either a whole class or some statements. */
class ManualExamplesTest {
    private static final Path ROOT = Path.of(System.getProperty("ledge.root"));
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\R(.*?)^```");
    private static final Pattern CLASS = Pattern.compile("(?m)^public final class (\\w+)");
    private static final String PLATFORM =
            "import java.net.*; import java.nio.file.*; import java.util.*; import java.util.concurrent.*; import java.util.function.*; import javafx.scene.Scene; import javafx.stage.Stage;";
    /** What statements may take for granted. */
    private static final String GIVEN =
            "Stage stage; Level level, edited; Game game; GameView view; Entity hero, coin, shot, wall, bush; class MyGame {} void show(Value caption) {}";

    /** One block, on the lines that it has in its page, so that an error gives its place there. */
    private static final class Example extends SimpleJavaFileObject {
        private final String page;
        private final String source;

        Example(Path page, String className, String source) {
            super(URI.create("example:/" + className + ".java"), Kind.SOURCE);
            this.page = ROOT.relativize(page).toString();
            this.source = source;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
        }

        @Override
        public String getName() {
            return page;
        }
    }

    @Test
    void everyExampleCompilesAgainstTheSupportedApi() throws IOException, URISyntaxException {
        List<Example> examples = examples();
        StringWriter faults = new StringWriter();
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(
                        faults,
                        null,
                        null,
                        List.of("-proc:none", "-classpath", System.getProperty("java.class.path")),
                        null,
                        examples);
        Iterable<? extends CompilationUnitTree> units = task.parse();

        task.analyze();
        units.forEach(unit -> reportInternals(unit, Trees.instance(task)));

        assertThat(examples)
                .extracting(Example::getName)
                .contains("README.md", Path.of("docs", "runtime.md").toString());
        assertThat(faults.toString()).isEmpty();
    }

    private static List<Example> examples() throws IOException, URISyntaxException {
        String imports = PLATFORM
                + SupportedApi.types().stream()
                        .filter(type -> type.getEnclosingClass() == null)
                        .map(type -> "import " + type.getName() + ";")
                        .collect(Collectors.joining());
        List<Example> examples = new ArrayList<>();
        for (Path page : pages()) {
            String text = Files.readString(page);
            for (MatchResult block : BLOCK.matcher(text).results().toList()) {
                String code = text.substring(0, block.start(1)).replaceAll(".+", "") + block.group(1);
                Matcher declared = CLASS.matcher(code);
                String name = "Example" + examples.size();
                examples.add(
                        declared.find()
                                ? new Example(page, declared.group(1), imports + code)
                                : new Example(
                                        page,
                                        name,
                                        imports
                                                + "class %s { %s void run() throws Exception { %s } }"
                                                        .formatted(name, GIVEN, code)));
            }
        }
        return examples;
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static void reportInternals(CompilationUnitTree unit, Trees trees) {
        new TreeScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void unused) {
                boolean uses = tree instanceof MemberSelectTree
                        || tree instanceof MemberReferenceTree
                        || tree instanceof NewClassTree;
                for (Element used = uses ? trees.getElement(TreePath.getPath(unit, tree)) : null;
                        used != null;
                        used = used.getEnclosingElement()) {
                    if (used.getAnnotation(Internal.class) != null) {
                        trees.printMessage(Diagnostic.Kind.ERROR, used + " is no part of the API", tree, unit);
                    }
                }
                return super.scan(tree, unused);
            }
        }.scan(unit.getTypeDecls(), null);
    }
}
