package cosquare.app.work;

import cosquare.model.internal.form.Options;
import cosquare.model.internal.form.Source;
import cosquare.model.internal.trace.Decomposition;
import java.util.function.Consumer;

/** The engine, as the window calls it. A test can put a slow or failing one in its place. */
@FunctionalInterface
public interface Solver {
    Decomposition decompose(Source matrix, Options options, Consumer<String> stage);
}
