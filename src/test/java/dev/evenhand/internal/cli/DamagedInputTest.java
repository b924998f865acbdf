package dev.evenhand.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Whatever stands in any one place of a file, the outcome is never an internal error. */
class DamagedInputTest {
    private static final JsonMapper MAPPER = new JsonMapper();
    private static final List<String> ODDITIES =
            List.of("null", "-1", "0", "2147483647", "1e999999999", "1e-999999999", "\"\"", "[]", "[[]]", "{}");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'format':1,'agents':['A','B'],'goods':['x','y'],'values':[[1,2],[3,4]],'categories':[{'name':'c','goods':['x','y'],'min':1,'max':{'A':2}}],'leftovers':true}",
                "{'values':{'A':{'x':1,'y':2},'B':{'y':1}},'copies':{'x':2},'copiesPerAgent':{'x':2},'forbidden':{'A':['y']},'required':{'B':['x']}}",
                "{'values':[[1,2],[3,4]],'matroid':{'type':'linear','prime':3,'vectors':{'g1':[1],'g2':[2]}}}",
                "{'values':[[1,2],[3,4]],'matroid':{'type':'graphic','edges':{'g1':[1,2]}}}",
                "{'values':[[1,2],[3,4]],'matroid':{'type':'transversal','slots':{'g1':['s']}}}",
                "{'values':[[1,2],[3,4]],'matroid':{'type':'circuits','circuits':[['g1','g2']]}}"
            })
    void aDamagedInstanceIsAnsweredOrRefused(String instance) {
        assertThat(internalErrors(instance.replace('\'', '"'), "solve", "-", "--certify"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'values':[[3,2,1],[3,1,1]]}",
                "{'values':[[3,2,1],[3,1,1]],'categories':[{'name':'c','max':1}]}"
            })
    void aDamagedResultIsJudgedOrRefused(String instance) throws IOException {
        Path file = Files.writeString(folder.resolve("instance.json"), instance.replace('\'', '"'));
        String result = Invocation.of("", "solve", file, "--rule", "ef1", "--certify", "--format", "json")
                .out();
        assertThat(internalErrors(result, "verify", file, "-")).isEmpty();
    }

    private static List<String> internalErrors(String document, Object... args) {
        List<String> errors = new ArrayList<>();
        for (JsonPointer place : places(MAPPER.readTree(document), JsonPointer.empty())) {
            JsonNode root = MAPPER.readTree(document);
            if (root.at(place.head()) instanceof ArrayNode array) {
                array.set(place.last().getMatchingIndex(), MAPPER.readTree("\"HOLE\""));
            } else {
                ((ObjectNode) root.at(place.head())).put(place.last().getMatchingProperty(), "HOLE");
            }
            for (String oddity : ODDITIES) {
                Invocation run = Invocation.of(root.toString().replace("\"HOLE\"", oddity), args);
                if (run.code() > 2 || run.err().contains("Exception")) {
                    errors.add(place + " = " + oddity + ": " + run.err());
                }
            }
        }
        return errors;
    }

    private static List<JsonPointer> places(JsonNode node, JsonPointer at) {
        List<JsonPointer> places = new ArrayList<>();
        for (String name : node.propertyNames()) {
            places.add(at.appendProperty(name));
            places.addAll(places(node.get(name), at.appendProperty(name)));
        }
        if (node.isArray() && !node.isEmpty()) {
            places.add(at.appendIndex(0));
            places.addAll(places(node.get(0), at.appendIndex(0)));
        }
        return places;
    }
}
