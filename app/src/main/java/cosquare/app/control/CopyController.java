package cosquare.app.control;

import cosquare.model.internal.export.latex.Latex;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.Map;
import java.util.concurrent.Callable;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Copy LaTeX. */
public final class CopyController {
    public CopyController(Workbench bench) {
        Runnable copy = () ->
                bench.withResult(subject -> copy(bench, "the result as LaTeX", () -> Latex.snippet(subject.get())));
        Button button = Controls.button("Copy LaTeX", "Copy the result, with its matrices", copy);
        button.disableProperty().bind(bench.noResult());
        bench.shell().addOutputTool(button);
        bench.shell()
                .addToMenu(Shell.Menus.EDIT, Controls.item("Copy LaTeX", "Shortcut+Shift+C", bench.noResult(), copy));
    }

    /** Writes a text in the background, puts it on the clipboard, and says so. */
    public static void copy(Workbench bench, String what, Callable<String> text) {
        bench.worker("copy").submit(text, written -> {
            Clipboard.getSystemClipboard().setContent(Map.<DataFormat, Object>of(DataFormat.PLAIN_TEXT, written));
            bench.shell().status().flash("Copied " + what);
        });
    }
}
