package cosquare.app.work;

import cosquare.algebra.matrix.Source;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.function.Consumer;

/** The engine, as the window calls it. A test can put a slow or failing one in its place. */
@FunctionalInterface
public interface Solver {
    Decomposition decompose(Source matrix, Options options, Consumer<String> stage);
}
