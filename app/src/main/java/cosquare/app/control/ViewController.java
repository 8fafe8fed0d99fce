package cosquare.app.control;

import cosquare.app.command.Commands;
import cosquare.teach.lesson.Problem;
import cosquare.views.shell.Command;
import cosquare.views.shell.Finder;
import cosquare.views.shell.KeysSheet;
import cosquare.views.shell.Shell;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Theme;
import javafx.beans.property.DoubleProperty;

/** The settings of the View menu, and the help. */
public final class ViewController {

    public ViewController(AppContext app) {
        Shell shell = app.shell();
        Appearance appearance = app.appearance();
        DoubleProperty zoom = appearance.textZoom();
        appearance.onChange(shell::refitTools);
        Commands commands = app.commands();
        for (Theme theme : Theme.values()) {
            commands.themes
                    .getActions()
                    .add(Command.choice(theme.title(), theme, appearance.theme(), appearance.theme()::set));
        }
        commands.larger.does(() -> zoom.set(Math.min(zoom.get() + 0.1, Appearance.LARGEST_TEXT)));
        commands.smaller.does(() -> zoom.set(Math.max(zoom.get() - 0.1, Appearance.SMALLEST_TEXT)));
        commands.normal.does(() -> zoom.set(1));
        commands.radians.toggles(appearance.radians());
        commands.reducedMotion.toggles(appearance.reducedMotion());
        commands.matrixPane.toggles(shell.showsLeft()).unless(app.document().isNot(Problem.Kind.MATRIX));
        commands.derivationPane
                .toggles(shell.showsRight())
                .unless(app.document().isNot(Problem.Kind.MATRIX));
        commands.keys.does(() -> shell.cover(new KeysSheet(commands.listed(), shell::uncover)));
        commands.find.does(() -> shell.layOver(new Finder(commands.listed(), shell::uncover)));
    }
}
