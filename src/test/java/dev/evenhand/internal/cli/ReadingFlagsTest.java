package dev.evenhand.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags that add to a file, as convert shows them. */
class ReadingFlagsTest {
    private static final String JSON = "{\"goods\":[\"x\",\"y\",\"z\"],\"values\":[[1,2,3],[3,2,1]]}";
    private static final String TABLE = "good,Ann,Bo\nx,1,3\ny,2,2\nz,3,1\n";
    private static final String PREFLIB =
            "# ALTERNATIVE NAME 1: x\n# ALTERNATIVE NAME 2: y\n# ALTERNATIVE NAME 3: z\n1: 3,2,1\n1: 1,2,3\n";

    @TempDir
    Path folder;

    private static String converted(Invocation run) {
        assertThat(run.code()).as("%s", run).isZero();
        return run.out().replaceAll("\\s", "").replace('"', '\'');
    }

    @ParameterizedTest
    @ValueSource(strings = {JSON, TABLE, PREFLIB})
    void limitsApplyToEveryKindOfFile(String file) throws IOException {
        Path categories = Files.writeString(folder.resolve("categories.csv"), "good,category\nx,big\ny,big\nz,small\n");
        assertThat(converted(Invocation.of(
                        file,
                        "convert",
                        "-",
                        "--categories",
                        categories,
                        "--max",
                        "even",
                        "--max",
                        "small=3",
                        "--copies",
                        2,
                        "--bundle-size",
                        "1..4",
                        "--leftovers")))
                .contains(
                        "'values':[[1,2,3],[3,2,1]]",
                        "{'name':'big','goods':['x','y'],'max':2}",
                        "{'name':'small','goods':['z'],'max':3}",
                        "{'name':'bundlesize','min':1,'max':4}",
                        "'copies':{'x':2,'y':2,'z':2}",
                        "'leftovers':true");
    }

    @Test
    void agentsShareOneList() {
        assertThat(converted(Invocation.of("{\"values\":[4,5]}", "convert", "-", "--agents", 3)))
                .contains("'agents':['a1','a2','a3']");
    }

    @Test
    void aCategoryWithoutALimitIsPointedOut() {
        assertThat(Invocation.of("{\"values\":[[1]],\"categories\":[{\"name\":\"big\"}]}", "convert", "-")
                        .err())
                .contains("warning", "big", "--max");
    }

    @Test
    void roundingIsPointedOut() {
        assertThat(Invocation.of("{\"values\":[[0.12345678901234567,98765.4],[1,2]]}", "convert", "-")
                        .err())
                .contains("rounded");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--rows agents",
                "--points 3,2",
                "--points x",
                "--missing zero",
                "--agents 2",
                "--agents 2000000000",
                "--max big=1",
                "--max -1",
                "--max 1 --max 2",
                "--copies -1",
                "--bundle-size 3..2",
                "--bundle-size ..",
                "--format html"
            })
    void aFlagThatCannotApplyIsRefused(String flags) {
        Invocation run = Invocation.of(JSON + "\n", (Object[]) ("convert - " + flags).split(" ", -1));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(flags.substring(0, flags.indexOf(' '))).doesNotContain("Exception");
    }

    @Test
    void linesAreConvertedOneForOne() throws IOException {
        Path lines = Files.writeString(folder.resolve("in.jsonl"), JSON + "\nx,y\n{\"valuations\":[[7]]}\n");
        Path output = folder.resolve("out.jsonl");
        assertThat(Invocation.of("", "convert", lines, "--output", output).code())
                .isEqualTo(2);
        assertThat(Files.readAllLines(output))
                .satisfiesExactly(
                        line -> assertThat(line).contains("[[1,2,3],[3,2,1]]"),
                        line -> assertThat(line).contains("invalid"),
                        line -> assertThat(line).contains("[[7]]"));
    }

    @Test
    void aCodePageIsRefusedWithTheMend() throws IOException {
        Path file =
                Files.writeString(folder.resolve("old.json"), JSON.replace("x", "é"), Charset.forName("windows-1252"));
        Invocation run = Invocation.of("", "convert", file);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("code page", "UTF-8");
    }

    @Test
    void certifyTakesATable() throws IOException {
        Path file = Files.writeString(folder.resolve("values.csv"), TABLE);
        assertThat(converted(
                        Invocation.of("agent,good\nAnn,z\nBo,x\nBo,y\n", "certify", file, "-", "--format", "json")))
                .contains("'allocation':{'Ann':['z'],'Bo':['x','y']}");
    }

    @Test
    void verifySaysHowToSaveAResult() throws IOException {
        Path file = Files.writeString(folder.resolve("values.json"), JSON);
        Invocation run =
                Invocation.of(Invocation.of("", "solve", file, "--rule", "ef1").out(), "verify", file, "-");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("Save the result as JSON");
    }
}
