import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Answers the questions in a file, one a line with tabs between its fields, as the JDK's library does. */
public class LibraryOracle {
    private static final Map<String, Object> VALUES = Map.of(
            "boolean", true, "char", 'a', "byte", (byte) 1, "short", (short) 1, "int", 1, "long", 1L,
            "float", 1f, "double", 1d, "String", "a");

    public static void main(String[] args) throws IOException {
        try (var reader = new BufferedReader(new FileReader(args[0], StandardCharsets.UTF_8))) {
            reader.lines().forEach(line -> System.out.println(line + "\t" + answer(line.split("\t", -1))));
        }
    }

    private static String answer(String[] question) {
        try {
            switch (question[0]) {
                case "regex" -> {
                    String text = question[2].replace("\\n", "\n");
                    return "gives " + Pattern.compile(question[1]).matcher(text).replaceAll(question[3]).replace("\n", "\\n");
                }
                case "format" -> String.format(question[1], VALUES.get(question[2]));
                default -> new URI(question[1]);
            }
            return "valid";
        } catch (PatternSyntaxException e) {
            return "invalid at " + e.getIndex();
        } catch (URISyntaxException e) {
            return e.getMessage();
        } catch (RuntimeException e) {
            return "fails";
        }
    }
}
