package dev.evenhand.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.internal.cli.Invocation;
import dev.evenhand.model.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** fairpyx's fields mean what they mean there. */
class FairpyxTest {
    static final String COURSES = """
            {'valuations': {'Ann': {'art': 5, 'law': 2}, 'Bo': {'law': 4, 'logic': 1.5}},
             'agent_capacities': {'Ann': 2, 'Bo': 1}, 'item_capacities': {'art': 1, 'law': 2, 'logic': 9},
             'agent_conflicts': {'Bo': ['art']}, 'item_conflicts': {'art': ['law'], 'law': ['art']},
             'item_categories': {'law': 'dry', 'logic': 'dry'}, 'category_capacities': {'dry': 1}}
            """;

    @Test
    void everyFieldBecomesItsLimit() {
        assertThat(Loading.json(Loading.load(COURSES))).isEqualTo(Loading.json(Loading.load("""
                {'agents': ['Ann', 'Bo'], 'goods': ['art', 'law', 'logic'], 'values': [[5, 2, 0], [0, 4, 1.5]],
                 'categories': [{'name': 'dry', 'goods': ['law', 'logic'], 'max': 1},
                                {'name': 'agent capacity', 'max': {'Ann': 2, 'Bo': 1}},
                                {'name': 'item conflict 1', 'goods': ['art', 'law'], 'max': 1}],
                 'copies': {'law': 2, 'logic': 9}, 'forbidden': {'Bo': ['art']}, 'leftovers': true}
                """)));
    }

    @Test
    void weightsBecomeABudgetWithAWarningAndEntitlementsStay() {
        Invocation run = Invocation.of(
                "{'valuations':{'A':{'x':1,'y':2},'B':{'x':1}},'item_weights':{'x':2,'y':0.5},'agent_target_weights':2,'agent_entitlements':{'A':0.6,'B':1}}"
                        .replace('\'', '"'),
                "convert",
                "-");
        assertThat(run.out().replaceAll("\\s", "").replace('"', '\''))
                .contains("'sizes':{'x':2,'y':0.5},'max':2", "'entitlements':{'A':3,'B':5}");
        assertThat(run.err()).contains("overshoot");
    }

    @Test
    void listsAreKeyedFromZero() {
        assertThat(
                        Loading.json(
                                Loading.load(
                                        "{'valuations':[[1,2],[3,4]],'agent_capacities':1,'item_capacities':[1,2],'agent_conflicts':[[],[0]]}")))
                .contains("'agents':['0','1']", "'max':1", "'copies':{'1':2}", "'forbidden':{'1':['0']}");
    }

    @Test
    void categoriesMayListTheirItemsAndHaveLimitsByAgent() {
        assertThat(
                        Loading.json(
                                Loading.load(
                                        "{'valuations':{'A':{'x':1,'y':2},'B':{'z':1}},'item_categories':{'c':['x','z']},'agent_category_capacities':{'A':{'c':1},'B':{'c':2}}}")))
                .contains("{'name':'c','goods':['x','z'],'max':{'A':1,'B':2}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'item_weights': {'x': 2}                | nothing for "y"
            'agent_entitlements': {'A': 1, 'B': 0} | entitlements.B
            'agent_target_weights': 'x'             | agent_target_weights
            'agent_capacities': {'A': 1} | nothing for "B"
            'item_capacities': {'x': 1} | valuations.A.y
            'item_conflicts': {'x': ['w']} | item_conflicts.x
            'category_capacities': {'c': 1} | no such category
            """)
    void whatCannotBeHonouredIsNamed(String field, String message) {
        assertThatThrownBy(() -> Loading.load("{'valuations':{'A':{'x':1,'y':2},'B':{'x':1}}," + field + "}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
