package dev.evenhand;

import dev.evenhand.internal.format.Loader;
import dev.evenhand.internal.format.reading.Account;
import dev.evenhand.internal.format.reading.AccountWriter;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.model.Inspection;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import java.io.InputStream;
import java.util.Optional;

/** An account of a reading as the library's users see it. */
record InspectionView(Optional<Instance> instance, String toJson) implements Inspection {
    static Inspection of(InputStream bytes, String fileName, ReadOptions options) {
        Account account = new Account();
        try {
            Instance instance = new InstanceView(Loader.load(fileName, bytes, options, account));
            return new InspectionView(Optional.of(instance), JsonText.of(AccountWriter.document(account, null), false));
        } catch (InvalidInputException e) {
            return new InspectionView(
                    Optional.empty(),
                    JsonText.of(AccountWriter.document(account, String.valueOf(e.getMessage())), false));
        }
    }
}
