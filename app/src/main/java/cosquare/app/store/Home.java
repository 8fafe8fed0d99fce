package cosquare.app.store;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The folder for settings and for the state to recover. */
public final class Home {
    private Home() {}

    /** The platform's usual place, unless the variable COSQUARE_HOME names another. */
    public static Path folder() {
        return folder(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
    }

    static Path folder(String system, Path user, Map<String, String> environment) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        String name = system.toLowerCase(Locale.ROOT);
        return variable.apply("COSQUARE_HOME").orElseGet(() -> {
            if (name.startsWith("windows")) {
                return variable.apply("APPDATA")
                        .orElse(user.resolve("AppData/Roaming"))
                        .resolve("Cosquare");
            }
            return name.startsWith("mac")
                    ? user.resolve("Library/Application Support/Cosquare")
                    : variable.apply("XDG_CONFIG_HOME")
                            .orElse(user.resolve(".config"))
                            .resolve("cosquare");
        });
    }
}
