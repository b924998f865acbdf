package dev.evenhand.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PrefLib files become the values that their ranks stand for. */
class PrefLibTest {
    static final String BIDS = """
            # DATA TYPE: cat
            # NUMBER ALTERNATIVES: 3
            # NUMBER VOTERS: 3
            # NUMBER CATEGORIES: 3
            # ALTERNATIVE NAME 1: Flows: a survey
            # ALTERNATIVE NAME 2: Café
            # ALTERNATIVE NAME 3: Trees
            2: {1, 3},{},2
            1: {},3,{2}
            """;

    @Test
    void categoriesCountDownToOne() {
        assertThat(Loading.json(Loading.load(BIDS)))
                .contains("'goods':['Flows: a survey','Café','Trees']", "'values':[[3,1,3],[3,1,3],[0,1,2]]")
                .doesNotContain("forbidden");
    }

    @Test
    void ranksCountDownFromTheLongestLine() {
        assertThat(Loading.load("1: 4,{1,2},3\n1: 2\n").values().rows())
                .isEqualTo(new long[][] {{2, 2, 1, 3}, {0, 3, 0, 0}});
    }

    @Test
    void pointsAndMissingGoodsFollowTheFlags() {
        List<String> warnings = new ArrayList<>();
        Problem problem = Loading.load(
                BIDS,
                ReadOptions.defaults()
                        .with(Setting.POINTS, "10,1")
                        .with(Setting.MISSING, "forbidden")
                        .withWarnings(warnings::add));
        assertThat(Loading.json(problem))
                .contains("[[10,0,10],[10,0,10],[0,0,1]]", "'forbidden':{'a3':['Flows: a survey']}");
        assertThat(warnings).singleElement().asString().contains("2 numbers for 3 ranks");
    }

    @Test
    void alternativesOfOneNameStayApart() {
        assertThat(Loading.load("# ALTERNATIVE NAME 1: x\n# ALTERNATIVE NAME 2: x\n1: 1,2")
                        .goodNames()
                        .list())
                .containsExactly("x (1)", "x (2)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void theEncodingAndLineEndingsDoNotMatter(String encoding) {
        byte[] bytes = ("\ufeff" + BIDS.replace("\n", " \r\n\r")).getBytes(Charset.forName(encoding));
        assertThat(Loading.json(Loader.load("", new ByteArrayInputStream(bytes), ReadOptions.defaults())))
                .isEqualTo(Loading.json(Loading.load(BIDS)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2: {1 | 4000000000: {1 | line 8: Too many agents
            ALTERNATIVES: 3 | ALTERNATIVES: 4000000000 | line 2: Too many goods
            VOTERS: 3 | VOTERS: 99999999999999999999999 | too large
            VOTERS: 3 | VOTERS: 4 | add up to 3
            {},3,{2} | {},4,{2} | line 9: there is no alternative 4
            {},3,{2} | {},2,{2} | alternative 2 stands twice
            {},3,{2} | 3,{2} | found 2 categories
            {},3,{2} | {},3,{2 | never closed
            {},3,{2} | {},1 3,{2} | found "1 3"
            TYPE: cat | TYPE: wmd | wmd
            """)
    void aFaultIsNamed(String sound, String faulty, String message) {
        assertThatThrownBy(() -> Loading.load(BIDS.replace(sound, faulty)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
