package dev.evenhand.internal.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.Evenhand;
import dev.evenhand.model.Inspection;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What tables mean, what is asked about them, and what is warned of. Rows end in a slash. */
class MeaningTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Timestamp,Email,Name,oak,elm / 1/2/2026 9:00,a@x.org,Ann,7,4 / 1/2/2026 9:05,b@x.org,Bob,5,6 || [Ann, Bob] [oak, elm] [[7, 4], [5, 6]] |",
                "Pupil,First choice,Second choice / Ann,oak,elm / Bob,ash,- || [Ann, Bob] [oak, elm, ash] [[2, 1, 0], [0, 0, 2]] |",
                "Student,Year 9 first choice,Second choice / Ann,oak,elm || [Ann] [oak, elm] [[2, 1]] |",
                "agent,oak,elm / Ann,4,6 / Bob,5,2 | --required paper,Reviewer 1,Reviewer 2 / oak,Ann,Bob / elm,Bob, | [Ann, Bob] [oak, elm] [[4, 6], [5, 2]] | required:{Ann:[oak],Bob:[oak,elm]}",
                "agent,oak,elm / Ann,4,6 / Bob,5,2 | --role action=forbidden --words primary=0 --forbidden paper,action,reviewer / oak,primary,Ann / elm,conflict,Bob | [Ann, Bob] [oak, elm] [[4, 6], [5, 2]] | forbidden:{Bob:[elm]}",
                "Name,Order the trees / Ann,oak;elm; / Bob,elm;oak; || [Ann, Bob] [oak, elm] [[2, 1], [1, 2]] |",
                ",Ann,Bob / 1st,oak,elm / 2nd,elm, || [Ann, Bob] [oak, elm] [[2, 1], [0, 2]] |",
                "Student,Rank them [oak],Rank them [elm] / Ann,1,2 / Bob,2,1 | --points 9,forbidden | [Ann, Bob] [oak, elm] [[9, 0], [0, 9]] | forbidden:{Ann:[elm],Bob:[oak]}",
                "Student,oak,elm / Ann,2nd choice,1st choice || [Ann] [oak, elm] [[1, 2]] |",
                "agent,good,rank / Ann,oak,1 / Bob,elm,2 | --chores | [Ann, Bob] [oak, elm] [[1, 3], [3, 2]] | chores:true",
                "Timestamp,Name,Choice 1,Choice 2 / 13/2/2026 1:00 PM,Ann,oak,elm / 13/2/2026 9:00 AM,Ann,elm,oak | --latest | [Ann] [oak, elm] [[2, 1]] |",
                "head,tail,weight / p1,~Ann,0.5 / p1,~Bob,0.25 || [~Ann, ~Bob] [p1] [[0.5], [0.25]] |",
                "paper,title,first,last,email,preference,conflict / 4,On oaks,Ann,Lee,a@x.org,20, / 5,On elms,Ann,Lee,a@x.org,,conflict || [Ann Lee] [4, 5] [[20, 0]] | forbidden:{AnnLee:[5]}",
                "reviewer,max papers,p1,p2 / Ann,1,COI,4 / Bob,,n/a,3 / Reviews needed,,1,2 || [Ann, Bob] [p1, p2] [[0, 4], [0, 3]] | categories:[{name:load,max:{Ann:1}}],copies:{p2:2},forbidden:{Ann:[p1]}",
                "reviewer,p1,p2 / Ann,Yes,mine | --words yes=3,MINE=forbidden | [Ann] [p1, p2] [[3, 0]] | forbidden:{Ann:[p2]}",
                "item,Ida,Max,Min Li / Totem,1,4,2 / Seats,2,2,7 || [Ida, Max, Min Li] [Totem, Seats] [[1, 2], [4, 2], [2, 7]] |",
                "Item no,Description,Room,Ann,Bob / 1,sofa,hall,4,5 / 2,lamp,den,7,2 || [Ann, Bob] [sofa, lamp] [[4, 7], [5, 2]] |",
                "item,Qty,Ann,Bob / chair,6,5,2 | --copies-per-agent any | [Ann, Bob] [chair] [[5], [2]] | copies:{chair:6},copiesPerAgent:6",
                "item,Ann,Bob / oak,5,2 / elm,3,9 / Entitlement,1/3,2/3 || [Ann, Bob] [oak, elm] [[5, 3], [2, 9]] | entitlements:{Ann:1,Bob:2}",
                "course,Credits,Ann / oak,2.5,4 / elm,5,6 | --agent-list student,max credits / Ann,7.5 | [Ann] [oak, elm] [[4, 6]] | categories:[{name:Credits,sizes:{oak:2.5,elm:5},max:7.5}]",
                "Name,Choice 1 / Ann,oak | --good-list project,places / oak,1 / elm,1 | [Ann] [oak, elm] [[1, 0]] |",
                "agent,oak,elm / Ann,4,6 / Bob,5,2 | --forbidden ,oak,elm / Ann,x, / Bob,0,yes | [Ann, Bob] [oak, elm] [[4, 6], [5, 2]] | forbidden:{Ann:[oak],Bob:[elm]}",
                "agent,oak,elm / Ann,4,6 / Bob,5,2 | --forbidden elm,Ann | [Ann, Bob] [oak, elm] [[4, 6], [5, 2]] | forbidden:{Ann:[elm]}",
                "agent,email,oak,elm / Ann,a@x.org,4,6 | --required email,goods / a@x.org,oak;elm | [Ann] [oak, elm] [[4, 6]] | required:{Ann:[oak,elm]}",
                "agent,oak / Ann,4 / Bob,5 | --ignore row 2 --forbidden agent,good / Bob,oak | [Bob] [oak] [[5]] | forbidden:{Bob:[oak]}",
                "agent,oak,elm / Ann,4,6 / Bob,5,2 | --ignore Bob --forbidden agent,good / Bob,oak | [Ann] [oak, elm] [[4, 6]] |",
                "agent,oak,elm / Ann,4,6 / Bob,5,2 | --quotas quota,agent,max / q,Bob,1 | [Ann, Bob] [oak, elm] [[4, 6], [5, 2]] | quotas:[{name:q,agents:[Bob],max:1}]"
            })
    void readsWithoutDoubt(String table, String flags, String values, String limits) {
        Instance instance = TableSamples.read(table, Objects.toString(flags, ""), warnings);
        assertThat(TableSamples.summary(instance)).isEqualTo(values);
        assertThat(TableSamples.limits(instance)).isEqualTo(Objects.toString(limits, ""));
        assertThat(warnings).isEmpty();
        assertThat(instance.reading()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "item,Probate value,Ann,Bob / oak,90,6,3 / Average,1,1,1 | row 1, column B | --ignore Probate value",
                "student,Year,oak,elm / Ann,9,5,1 | row 1, column B | --keep Year",
                "item,Ann,Bob / oak,lots,3 / elm,1,2 / ash,3,3 / Average,1,1 | row 2, column B | --words lots=VALUE",
                "reviewer,p1,p2 / Ann,-5,-100 | row 2, column B | --words -100=forbidden",
                "Email,Name,oak,elm / a@x.org,Ann,1,5 / a@x.org,Ann L,4,4 | row 3, column B | --latest",
                "item,Ann,Bob,Left to / oak,1,5,Ann / elm,3,3, | row 1, column D | --role Left to=required",
                "1 = most wanted / student,oak,elm / Ann,1,2 | most wanted | --ranks",
                "student,project,preference / Ann,a,1 / Ann,b,2 / Ann,c,3 / Bob,b,1 | as in a ranking | --scores",
                "Item,Ann rank,Bob rank / oak,1,3 / elm,2,1 / ash,2,2 | Ann rank | --ranks",
                "Paper,Authors,Ann Lee,Bo Wu / P1,Ann Lee,3,1 / P2,Zed,2,5 | row 1, column B | --role Authors=forbidden",
                "agent,oak / Ann,4 / Bob,5 /  / Reviewer,Max / Ann,1 | row 5, column A | a second table",
                "course,Credits,Ann,Bob / oak,5,1,2 | row 1, column B | --budget Credits=MIN..MAX",
                "student,oak,elm / Ann,4,1 / Count,1,1 | row 3, column A | --role Count=copies"
            })
    void asksAboutTheFirstDoubt(String table, String place, String flag) {
        assertThatThrownBy(() -> TableSamples.read(table, "", warnings))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(place)
                .hasMessageContaining(flag)
                .hasMessageNotContaining("negative-as-zero");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "item,Gavel,Ann,Bob / oak,9100,6,3 / elm,450,1,5 | scale far from | --ignore Gavel",
                "student,a,b,c / Ann,1,2,3 / Bob,3,1,2 | as in a ranking | --scores",
                "student,a,b,c / Ann,1,2, / Bob,,1,2 / Cy,2,99,1 | as in a ranking | --scores",
                "Student,Choice 1,Choice 2 / Ann,60,40 / Bob,30,70 | read as values | --scores",
                "agent,max load,oak,elm / Ann,1,4,3 | must be filled | --leftovers",
                "item,Ann,Bob / Baseball cap,4,3 / oak,9,7 | is read as a good | --keep Baseball cap",
                "item,Ann,Bob / Level,4,3 / oak,9,7 | is read as a good | --keep Level",
                "Name,Ann,Bob / oak,4,3 | read as an agent | --rows goods",
                "item,Ann,Bob / TREES,, / oak,4,3 | heading of a section | --ignore TREES",
                "student,Locker,a,b / Ann,4,60,40 / Bob,7,30,70 | add up to 100 without it | --ignore Locker",
                "item,Qty,Ann,Bob / chair,6,5,2 | --copies-per-agent any | --leftovers",
                "Each heir gets at most one / item,Ann,Bob / oak,4,3 | may state a limit | --ignore row 1",
                "chore,Ann,Bob / bins,4,3 | --chores | --chores"
            })
    void warnsUntilTheDoubtIsAnswered(String table, String warning, String answer) {
        TableSamples.read(table, "", warnings);
        assertThat(warnings).singleElement().asString().contains(warning, answer);
        warnings.clear();
        TableSamples.read(table, answer, warnings);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paper,action,reviewer / oak,primary,Ann / elm,conflict,Bob",
                "agent,good,note / Bob,elm,COI - do not assign",
                "reviewer,oak,elm / Ann,conflict, / Bob,,x",
                "agent,good,confirmed / Ann,oak,no"
            })
    void aConflictNeverBecomesARequiredPair(String list) {
        assertThatThrownBy(() -> TableSamples.read("agent,oak,elm / Ann,4,6 / Bob,5,2", "--required " + list, warnings))
                .hasMessageStartingWith("--required: row ");
    }

    @Test
    void refusesAnInstructionThatFitsNothing() {
        assertThatThrownBy(() -> TableSamples.read("item,Anna / oak,1", "--ignore Ana", warnings))
                .hasMessageContaining("Did you mean \"Anna\"?");
    }

    @Test
    void saysAboveEachResultWhatWasPassedOver() throws IOException {
        Instance instance = TableSamples.read(
                TableSamples.workbook(book -> {
                    TableSamples.sheet(book, "values", "item,Ann,Bob/oak,4,3/elm,1,9")
                            .hideRow(2);
                    TableSamples.sheet(book, "Conflicts", "reviewer,paper/Bob,elm");
                    TableSamples.sheet(book, "Last year", "item,Ann/oak,2");
                }),
                "",
                warnings);
        Result result = Evenhand.solve(instance, Options.defaults());
        assertThat(List.of(result.toText().replaceAll("\\s+", " "), result.toHtml()))
                .allSatisfy(report ->
                        assertThat(report).contains("(Ann and Bob)", "Bob with elm", "Last year", "Row 3 is hidden"));
        assertThat(warnings).hasSize(2);
    }

    @Test
    void showsTheRolesAndTheQuestion() {
        Inspection inspection =
                Evenhand.inspect(TableSamples.bytes("item,Market price,Ann\noak,90,6"), "", ReadOptions.defaults());
        assertThat(inspection.instance()).isEmpty();
        assertThat(inspection.toJson().replace("\"", "").replace(" ", ""))
                .contains("{handle:columnA,role:goods}", "{name:ignore,value:Marketprice}", "cells:[oak,90,6]");
    }
}
