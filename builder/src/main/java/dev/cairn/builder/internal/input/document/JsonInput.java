package dev.cairn.builder.internal.input.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import java.io.IOException;
import java.util.regex.Pattern;

/** Streams one JSON value, which must be all that the text holds. */
public final class JsonInput {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(BoundedText.DEEPEST)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** How the parser's messages go on, for programmers. */
    private static final Pattern PARSER_ADVICE =
            Pattern.compile("(?s)(: enable `| \\(start marker at | \\(for \\w+ starting at ).*");

    private final BoundedText text;
    private final JsonParser json;

    /** Reads the value whose first token is current. An {@link IllegalArgumentException} is a fault of the input, and gets its line. */
    public interface Reading<T> {
        T read(JsonInput input) throws IOException;
    }

    private JsonInput(BoundedText text, JsonParser json) {
        this.text = text;
        this.json = json;
    }

    public static <T> T read(Lines lines, Reading<T> reading) throws IOException {
        BoundedText text = new BoundedText(lines, "[{");
        try (JsonParser json = FACTORY.createParser(text)) {
            JsonInput input = new JsonInput(text, json);
            try {
                input.next();
                T value = reading.read(input);
                if (json.nextToken() != null)
                    throw new IllegalArgumentException("there is more after the end of the JSON");
                return value;
            } catch (StreamConstraintsException e) {
                throw new BadInput(input.where(), "it is nested too deeply, or has a number or a name past the limit");
            } catch (JsonProcessingException e) {
                throw new BadInput(
                        input.where(),
                        "the JSON is damaged or cut short: "
                                + BadInput.printable(PARSER_ADVICE
                                        .matcher(e.getOriginalMessage())
                                        .replaceFirst("")));
            } catch (IllegalArgumentException e) {
                throw new BadInput(input.where(), String.valueOf(e.getMessage()));
            }
        }
    }

    public JsonToken next() throws IOException {
        JsonToken token = json.nextToken();
        if (token == null) throw new IllegalArgumentException("the JSON is cut short");
        return token;
    }

    public JsonToken token() {
        return json.currentToken();
    }

    /** The current name or scalar, as the file wrote it. */
    public String scalar() throws IOException {
        if (token().isStructStart())
            throw new IllegalArgumentException("a list or an object stands where a single value belongs");
        return json.getText();
    }

    /** Passes over the current value, which counts as no data. */
    public void skip() throws IOException {
        json.skipChildren();
    }

    public BoundedText text() {
        return text;
    }

    public String where() {
        return text.where(json.currentLocation().getLineNr());
    }
}
