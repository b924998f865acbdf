import dev.evenhand.Evenhand;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import java.nio.file.Path;

/** Prints a certified division, using the public API alone. */
public class Museum {
    public static void main(String[] args) throws Exception {
        Instance museum = Evenhand.read(Path.of(args[0]));
        Result result = Evenhand.solve(museum, Options.defaults().withCertify(true));
        System.out.println(result.toJson());
    }
}
