package dev.evenhand.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gives exit code 2 and a message that names the place or the mend. */
class BadInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"values":[[1,-2],[3,4]]} | values[0][1];-2
            {"values":[[1,"two"],[3,4]]} | values[0][1];two
            {"values":[[1,null],[3,4]]} | values[0][1]
            {"values":[[1,2],[3]]} | values[1]
            {"values":[]} | values
            {"agents":2} | values
            [1,2] | object
            {"values":[[1,2],[3,4]] | line 1
            {"values":[[1]],"values":[[2]]} | values
            {"values":[[1],[2]],"agents":["Ann","Ann"]} | agents;Ann
            {"values":[[1],[2]],"agents":3} | agents;3
            {"values":[[1,2]],"goods":["vase","vase"]} | goods;vase
            {"values":[[1]],"leftover":true} | leftovers
            {"values":[[1]],"format":2} | format;2
            {"values":[[1]],"goods":["vase"],"categories":[{"name":"c","goods":["vaze"],"max":1}]} | vaze;vase
            {"values":[[1]],"categories":[{"name":"c","max":-1}]} | max;-1
            {"values":[[1]],"categories":[{"name":"c","max":1.5}]} | max;1.5
            {"values":[[1,2]],"categories":[{"name":"c","min":2,"max":1}]} | min;max
            {"values":[[1]],"copies":{"g1":99999999999}} | copies;99999999999
            {"values":[[1],[2]],"required":{"a1":["g1"]},"forbidden":{"a1":["g1"]}} | a1;g1;forbidden
            {"values":[[1]],"matroid":{"type":"grafic"}} | grafic;graphic
            {"values":[[1]],"matroid":{"type":"linear","vectors":{"g1":[1]},"prime":6}} | prime;6
            {"values":[[1,2]],"matroid":{"type":"linear","vectors":{"g1":[1],"g2":[1,2]}}} | vectors;g2
            {"values":[[1,2,3]],"matroid":{"type":"circuits","circuits":[["g1","g2"],["g2","g3"]]}} | circuits;g1;g3
            """)
    void aBadInstanceIsNamed(String instance, String words) {
        isRefused(Invocation.of(instance, "solve", "-"), words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve - --rule nsah | nsah;nash
            solve - --rule mms-third | mms-third;nash
            solve - --rule ef1 --require ef | require;nash
            solve - --rule nash --require mms:most | most
            solve - --time-limit -1 | -1
            solve - --threads 0 | threads
            solve - --format xml | xml;json
            solve no-such-file.json | no-such-file.json
            solve | FILE
            slove - | solve
            """)
    void aBadCommandLineIsNamed(String line, String words) {
        String triangle =
                "{\"values\":[[1,2,3],[3,2,1]],\"matroid\":{\"type\":\"graphic\",\"edges\":{\"g1\":[1,2],\"g2\":[2,3],\"g3\":[3,1]}}}";
        isRefused(Invocation.of(triangle, (Object[]) line.split(" ", -1)), words);
    }

    private static void isRefused(Invocation run, String words) {
        assertThat(run.code()).as("%s", run).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words.split(";", -1)).doesNotContain("Exception", "\tat ");
    }
}
