package dev.evenhand.internal.format.table;

import static dev.evenhand.internal.format.table.TableSamples.bytes;
import static dev.evenhand.internal.format.table.TableSamples.read;
import static dev.evenhand.internal.format.table.TableSamples.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.internal.format.Loader;
import dev.evenhand.internal.format.grid.TableCapacity;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final String PLAIN = "[Ann, Bob] [sofa, lamp] [[1200, 2.5], [30, 0]]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "good,Ann,Bob\nsofa,1200,30\nlamp,2.5,0\n",
                "PERSON,sofa,lamp\rAnn,1200,2.5\rBob,30",
                "Score,Item,Name\n1200,sofa,Ann\n30,sofa,Bob\n2.5,lamp,Ann",
                "\ufeffItem;Ann;Bob\r\nsofa;1.200;30\r\nlamp;2,5;\r\n",
                "sep=;\ngood;Ann;Bob\nsofa;1 200,00 €;30 €\nlamp;2,50 €;0",
                "good\tAnn\tBob\nsofa\t$1,200\t30\nlamp\t2.5\t",
                "good , Ann , Bob\n sofa\u00a0, \"1,200\" , 3e1\nlamp,250.0%,0",
                "Estate, spring\nDate:,1 May\n\n,good,,Ann,Bob,\n,sofa,,1200,30,\n,,,,,\n,lamp,,2.5,,\nSource: a list",
                "good,Ann,Bob,Total\nsofa,1200,30,1230\nlamp,2.5,0,2.5\nTotal,1202.5,30,1232.5",
                "good,Ann,Bob\nsofa,1200,30\nlamp,2.5,0\n,1202.5,30",
                ",good,Ann,Bob,notes\n0,sofa,1200,30,worn\n1,lamp,2.5,0,",
                "| good | Ann | Bob |\n|---|---|---|\n| sofa | 1200 | 30 |\n| lamp | 2.5 | 0 |"
            })
    void readsOneInstanceHoweverItIsWritten(String table) {
        assertThat(summary(read(table))).isEqualTo(PLAIN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sofa,lamp/1,2/3,4 | [a1, a2] [sofa, lamp] [[1, 2], [3, 4]]",
                "1,2/3,4 | [a1, a2] [g1, g2] [[1, 2], [3, 4]]",
                "1,5;2/3;4,5 | [a1, a2] [g1, g2] [[1.5, 2], [3, 4.5]]",
                "agent,101,102/7,1,2 | [7] [101, 102] [[1, 2]]",
                "good,Max,Ann/sofa,1,1.234 | [Max, Ann] [sofa] [[1], [1.234]]",
                "good,Ann/Total Recall,1/sofa,2 | [Ann] [Total Recall, sofa] [[1, 2]]"
            })
    void readsOtherShapes(String table, String expected) {
        assertThat(summary(read(table.replace('/', '\n')))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "good;Ann/sofa;1,234 | row 2, column B | thousands",
                "good;Ann/sofa;1.234 | row 2, column B | thousands",
                ",Ann,Bob/sofa,1,2 | row 1, column A | --rows",
                "paper,Ann,Bob/1,1,2 | row 1, column A | --rows",
                "good,Ann//sofa,lots | row 3, column B | not a number",
                "1,x,3/4,5,6 | row 1, column B | not a number",
                "good,Ann/sofa,-1 | row 2, column B | --negative-as-zero",
                "good,Ann/sofa,1e999999999 | row 2, column B | out of range",
                "good,Ann/café,1/cafe\u0301,2 | row 3, column A | already",
                "good,Ann,Ann/sofa,1,2 | row 1, column C | already",
                "agent,good,value/Ann,sofa,1/Ann,sofa,2 | row 3, column B | already",
                "good,Ann/sofa,1,5 | row 2, column C | no heading",
                "1,2,3/4,5 | row 2, column C | ends before",
                "good,Ann/sofa,1/lamp,2/Total,9 | row 4, column A | not the sum",
                "a,b,c/1,2,3/1,1,1/2,3,4 | row 4, column A | may be a total",
                "good,Ann/sofa,1/lamp,2//Agreed in May | row 5, column A | note",
                "good,value/sofa,1 | row 1, column B | --agents",
                "good,category,max,Ann/a,x,1,1/b,x,2,1 | row 3, column C | one figure",
                "good,category,Ann/a,x,1/b,X,1 | row 3, column B | case",
                "good,copies,Ann/a,1.5,1 | row 2, column B | whole number",
                "good,Ann/\"sofa,1/lamp,2 | row 2 | quotation mark"
            })
    void refusesWithPlaceAndCause(String table, String place, String cause) {
        assertThatThrownBy(() -> read(table.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1252"})
    void decodes(String charset) {
        assertThat(read("good,Zoë\ncafé,1".getBytes(Charset.forName(charset))).agents())
                .containsExactly("Zoë");
    }

    @Test
    void refusesOtherCodePages() {
        assertThatThrownBy(() -> read("good,Иван\na,1".getBytes(Charset.forName("windows-1251"))))
                .hasMessageContaining("code page");
    }

    @Test
    void followsHints() {
        assertThat(summary(read(",Ann,Bob / sofa,1,-2", "--rows goods --negative-as-zero", new ArrayList<>())))
                .isEqualTo("[Ann, Bob] [sofa] [[1], [0]]");
        assertThat(summary(read("item,value / sofa,3 / lamp,4", "--agents 2", new ArrayList<>())))
                .isEqualTo("[a1, a2] [sofa, lamp] [[3, 4], [3, 4]]");
    }

    @Test
    void readsLimitsBesideTheValuesAndFromASecondTable() {
        String values = "good,category,max,copies,Ann / a,x,,2,1 / b,x,1,,1 / c,,,,1";
        assertThat(TableSamples.limits(read(values, "--categories Item;Group / c;y / a;y", new ArrayList<>())))
                .isEqualTo("categories:[{name:x,goods:[a,b],max:1},{name:y,goods:[a,c]}],copies:{a:2}");
        assertThatThrownBy(() -> read(values, "--categories good,category / d,z", new ArrayList<>()))
                .hasMessageStartingWith("--categories: row 2, column A: no good");
    }

    @Test
    void readsAnAllocation() {
        assertThat(Tables.allocation(
                        bytes("agent,good,value\nAnn,'=A1,1\nAnn,''-x,1\nTotal,'tis,2\nBob,,\n,lamp,"),
                        Loader.load("", bytes("agent,a,b\nAnn,1,2"), ReadOptions.defaults())))
                .isEqualTo(Map.of("Ann", List.of("=A1", "'-x"), "Total", List.of("'tis"), "Bob", List.of()));
    }

    @Test
    void readsAWorkbookWithItsCategories() throws IOException {
        Instance instance = read(TableSamples.workbook(book -> {
            TableSamples.sheet(book, "About", "Our estate");
            TableSamples.sheet(book, "Bids", "Title//good,Ann/sofa,1.234/lamp,1.1000000000000001");
            TableSamples.sheet(book, "Categories", "good,category,max/sofa,big,1");
        }));
        assertThat(summary(instance)).isEqualTo("[Ann] [sofa, lamp] [[1.234, 1.1]]");
        assertThat(TableSamples.limits(instance)).isEqualTo("categories:[{name:big,goods:[sofa],max:1}]");
    }

    @Test
    void refusesCellsThatHideTheirMeaning() throws IOException {
        String cells = "good,category,Ann,Bob/sofa,big,45000,1/desk,,,2";
        byte[] date = TableSamples.workbook(book -> TableSamples.sheet(book, "S", cells)
                .style(1, 2)
                .format("yyyy-mm-dd")
                .set());
        byte[] formula = TableSamples.workbook(
                book -> TableSamples.sheet(book, "S", cells).formula(2, 2, "C2*2"));
        byte[] merged = TableSamples.workbook(
                book -> TableSamples.sheet(book, "S", cells).range(1, 2, 2, 2).merge());
        assertThatThrownBy(() -> read(date)).hasMessageContaining("column C").hasMessageContaining("date");
        assertThatThrownBy(() -> read(formula))
                .hasMessageContaining("row 3, column C")
                .hasMessageContaining("formula");
        assertThatThrownBy(() -> read(merged))
                .hasMessageContaining("row 3, column C")
                .hasMessageContaining("merged");
    }

    @Test
    void decodesEscapesInAWorkbook() throws IOException {
        assertThat(read(TableSamples.workbook(book -> TableSamples.sheet(book, "S", "good,A_x005F_x0041_/sofa,1")))
                        .agents())
                .containsExactly("A_x0041_");
    }

    @Test
    void refusesTablesPastTheLimits() {
        assertThatThrownBy(() -> read(new byte[TableCapacity.FILE_BYTES + 1])).hasMessageContaining("32 MiB");
        assertThatThrownBy(() -> read(",".repeat(TableCapacity.CELLS))).hasMessageContaining("cells");
    }
}
