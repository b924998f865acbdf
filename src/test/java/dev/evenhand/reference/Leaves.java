package dev.evenhand.reference;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The places in a JSON document, to be changed one at a time. */
public final class Leaves {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** One place. */
    public record Leaf(JsonNode root, String path) {
        public JsonNode value() {
            return root.at(path);
        }

        /** The whole document, with this JSON here. */
        public String replaced(String json) {
            JsonNode copy = root.deepCopy();
            JsonPointer pointer = JsonPointer.compile(path);
            if (copy.at(pointer.head()) instanceof ArrayNode list) {
                list.set(pointer.last().getMatchingIndex(), MAPPER.readTree(json));
            } else {
                ((ObjectNode) copy.at(pointer.head())).set(pointer.last().getMatchingProperty(), MAPPER.readTree(json));
            }
            return copy.toString();
        }
    }

    private Leaves() {}

    public static Leaf at(String json, String path) {
        return new Leaf(MAPPER.readTree(json), path);
    }

    /** Lists and objects too, but for the root. */
    public static List<Leaf> everyPlace(String json) {
        List<Leaf> places = new ArrayList<>();
        add(at(json, ""), places);
        return places.subList(1, places.size());
    }

    private static void add(Leaf place, List<Leaf> places) {
        places.add(place);
        JsonNode node = place.value();
        for (int k = 0; node.isArray() && k < node.size(); k++) {
            add(new Leaf(place.root, place.path + "/" + k), places);
        }
        node.propertyNames()
                .forEach(name -> add(
                        new Leaf(
                                place.root,
                                place.path + "/" + name.replace("~", "~0").replace("/", "~1")),
                        places));
    }
}
