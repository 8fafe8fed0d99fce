package cosquare.app.control;

import cosquare.views.shell.Controls;
import cosquare.views.shell.KeysSheet;
import cosquare.views.shell.Shell;
import cosquare.views.shell.Shell.Menus;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Theme;
import java.util.Arrays;
import javafx.beans.property.DoubleProperty;
import javafx.scene.control.MenuItem;

/** The settings of the View menu, and the help. */
public final class ViewController {
    private static final double SMALLEST = 0.8;
    private static final double LARGEST = 2;

    public ViewController(Workbench bench) {
        Shell shell = bench.shell();
        Appearance appearance = bench.appearance();
        DoubleProperty zoom = appearance.textZoom();
        appearance.onChange(shell::refitTools);
        shell.addToMenu(
                Menus.VIEW,
                Arrays.stream(Theme.values())
                        .map(theme -> Controls.choice(theme.title(), theme, appearance.theme()))
                        .toArray(MenuItem[]::new));
        shell.addToMenu(
                Menus.VIEW,
                Controls.item("Larger text", "Shortcut+Equals", () -> zoom.set(Math.min(zoom.get() + 0.1, LARGEST))),
                Controls.item("Smaller text", "Shortcut+Minus", () -> zoom.set(Math.max(zoom.get() - 0.1, SMALLEST))),
                Controls.item("Normal text", "Shortcut+0", () -> zoom.set(1)));
        shell.addToMenu(
                Menus.VIEW,
                Controls.check("Angles in radians", "", appearance.radians()),
                Controls.check("Reduced motion", "", appearance.reducedMotion()));
        shell.addToMenu(
                Menus.VIEW,
                Controls.check("Matrix pane", "Shortcut+1", shell.showsLeft()),
                Controls.check("Derivation pane", "Shortcut+2", shell.showsRight()));
        shell.addToMenu(
                Menus.HELP, Controls.item("Keys and gestures", "F1", () -> shell.cover(new KeysSheet(shell::uncover))));
    }
}
