package dev.ledge.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import dev.ledge.runtime.format.ProjectFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonSchemasTest {
    private static final Path ROOT = Path.of(System.getProperty("ledge.root"));
    private static final JsonSchemaFactory VALIDATORS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
    private static final Map<String, String> SCHEMAS = JsonSchemas.all();

    @Test
    void eachIsASchemaOfItsDialect() {
        // The validator has the dialect's own schema among its resources.
        var dialect = VALIDATORS.getSchema(SchemaLocation.of("classpath:draft-07/schema"));

        assertThat(SCHEMAS.values())
                .allSatisfy(text ->
                        assertThat(dialect.validate(text, InputFormat.JSON)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"samples", "runtime/src/test/resources/released"})
    void everyStoredFileValidates(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            assertThat(files.filter(file -> file.toString().endsWith(".json")))
                    .hasSizeGreaterThan(5)
                    .allSatisfy(file -> {
                        String text = Files.readString(file);
                        String sort =
                                file.endsWith(ProjectFile.NAME) ? "project" : text.startsWith("[") ? "replay" : "level";
                        assertThat(faults(sort, text)).as("%s", file).isEmpty();
                    });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            level   | 'version': 2                                                                   | version
            level   | 'layers': [{'id': 'a', 'objects': [{'id': 'b'}]}]                              | kind
            level   | 'layers': [{'id': 'a', 'type': 'tiles', 'cellWidth': 0}]                       | cellWidth
            level   | 'kinds': {'k': {'parts': [{'id': 'a', 'kind': 'coin', 'x': true}]}}            | parts[0].x
            level   | 'kinds': {'k': {'behaviours': {'patrol': {'speed': 'fast'}}}}                  | speed
            level   | 'kinds': {'k': {'custom': {'hp': {'type': 'integer', 'value': 1.5}}}}          | hp.value
            project | 'rules': {'r': {'when': {'type': 'start'}, 'do': [{'type': 'goToLevel', 'level': 3}]}} | do[0].level
            project | 'tilesets': {'t': {'tiles': {'0': {'collision': 'sticky'}}}}                   | collision
            project | 'sounds': {'s': {'file': 'a.wav', 'volume': 9}}                                | volume
            """)
    void wrongValueIsFound(String sort, String keys, String place) {
        String text = "{'format': 'ledge-" + sort + "', 'anotherToolsKey': 1, " + keys + "}";

        assertThat(faults(sort, text.replace('\'', '"'))).anyMatch(fault -> fault.contains(place));
    }

    @Test
    void replayWithAnUnknownKeyIsFound() {
        assertThat(faults("replay", "[{\"tick\": 0, \"keys\": [\"sideways\"]}]"))
                .singleElement()
                .asString()
                .contains("keys[0]");
    }

    private static List<String> faults(String sort, String text) {
        return VALIDATORS.getSchema(SCHEMAS.get(sort + ".schema.json")).validate(text, InputFormat.JSON).stream()
                .map(ValidationMessage::getMessage)
                .toList();
    }
}
