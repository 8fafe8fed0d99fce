package cosquare.app.command;

import cosquare.views.shell.Command;
import cosquare.views.shell.Finder;
import java.util.List;
import java.util.stream.Stream;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionGroup;
import org.controlsfx.control.action.ActionUtils;

/**
 * Every command, with its name, key and icon, and its place in the menu bar. Its controller gives it its effect and its
 * enabled state, and fills the groups. Toolbar, context menus, the list of keys and the finder show these same objects.
 */
public final class Commands {
    private static final Action LINE = ActionUtils.ACTION_SEPARATOR;

    public final Command create = new Command("New", "Shortcut+N");
    public final Command open = new Command("Open…", "Shortcut+O");
    public final ActionGroup recent = new ActionGroup("Open recent");
    public final Command gallery = new Command("Gallery…", "Shortcut+G");
    public final ActionGroup examples = new ActionGroup("Examples", gallery, LINE);
    public final Command save = new Command("Save", "Shortcut+S");
    public final Command saveAs = new Command("Save as…", "Shortcut+Shift+S");
    public final Command restore = new Command("Restore unsaved work", "", "Go on from where it stopped");
    public final Command discard = new Command("Discard unsaved work", "", "Delete what a crash left, for good");
    public final Command export =
            new Command("Export…", "Shortcut+Shift+E", "LaTeX, slides, worksheets, pictures and tables");
    public final Command exportPair = new Command("Export the pair…", "", "LaTeX of the canonical pair");
    public final Command exportReal = new Command("Export the real form…", "", "LaTeX of the real canonical form");
    public final Command quit = new Command("Quit", "Shortcut+Q");

    public final Command undo = new Command("Undo", "Shortcut+Z");
    public final Command redo = new Command("Redo", "Shortcut+Shift+Z");
    public final Command copy = new Command("Copy", "Shortcut+C");
    public final Command paste = new Command("Paste", "Shortcut+V", "Take this matrix from the clipboard");
    public final Command copyLatex =
            new Command("Copy LaTeX", "Shortcut+Shift+C", "Copy the result, with its matrices");
    public final ActionGroup copyAs = new ActionGroup("Copy for another program");

    public final Command editEntries = new Command("Edit entries", "Shortcut+E");
    public final Command resize = new Command("Set the size…");
    public final Command clear = new Command("Clear to zeros");
    public final Command fromFile = new Command("Replace from a file…", "", "Take this matrix from a file");
    public final Command randomize =
            new Command("Randomize", "Shortcut+R", "A random matrix of this size. The arrow lists the kinds.");
    public final ActionGroup families = new ActionGroup("Random matrix of a kind");
    public final Command scramble = new Command(
            "Scramble", "Shortcut+Shift+R", "Apply a random congruence: the entries change, and the form does not");
    public final ActionGroup relations = new ActionGroup("Relation");
    public final Command switchRelation = new Command("Switch the relation", "Shortcut+T");
    public final ActionGroup arithmetics = new ActionGroup("Arithmetic");
    public final Command tolerance = new Command("Tolerance…");
    public final Command cancel = new Command("Cancel", "", "Stop this computation");
    public final Command compare = new Command("Compare", "Shortcut+D", "Is A congruent to another matrix?");
    public final ActionGroup relatives = new ActionGroup("Set B to");
    public final Command pair =
            new Command("Reduce two matrices at once", "", "Type, paste or open the two matrices of a pair");
    public final Command alternative = new Command("The alternative table, in ν");
    public final Command back = new Command("Back to the matrix", "", "Esc does the same");

    public final Command words =
            new Command("Title and note", "Shortcut+Shift+L", "Show the title and the note of this page");
    public final Command addPage =
            new Command("Add a page", "Shortcut+Shift+N", "Add a page after this one").icon("plus");
    public final Command duplicatePage = new Command("Duplicate the page");
    public final Command removePage =
            new Command("Remove the page", "", "Take this page out of the lesson").icon("close");
    public final Command earlier =
            new Command("Move the page earlier", "", "Move this page one place earlier").icon("left");
    public final Command later = new Command("Move the page later", "", "Move this page one place later").icon("right");
    public final Command nextPage = new Command("Next page", "Shortcut+Page Down");
    public final Command previousPage = new Command("Previous page", "Shortcut+Page Up");
    public final Command present = new Command(
            "Present", "F5", "Full screen, on a copy. Arrows step, Space plays, B blanks the screen, Esc leaves.");
    public final Command keep = new Command(
            "Keep what was presented", "", "Make the lecture’s matrices, views and steps those of the lesson");

    public final Command shake = new Command("Shake by a congruence", "Shortcut+J");
    public final Command perturb = new Command("Perturb", "Shortcut+U");
    public final Command build = new Command("Build a form…", "Shortcut+B");
    public final Command basis = new Command("Basis", "", "Drag two basis vectors, and watch their table follow");
    public final Command eigenvalues = new Command("Eigenvalues of A");
    public final Command range = new Command("Numerical range");
    public final Command ring = new Command("Signature ring");
    public final Command curves = new Command("Turning curves");
    public final Command flip = new Command("Flip the selected ray", "Shortcut+Shift+F");
    public final Command turn = new Command("Turn it by 15°", "Shortcut+Period");
    public final Command turnBack = new Command("Turn it back by 15°", "Shortcut+Comma");
    public final ActionGroup explore = new ActionGroup(
            "E_xplore",
            shake,
            perturb,
            build,
            basis,
            LINE,
            eigenvalues,
            range,
            ring,
            curves,
            LINE,
            flip,
            turn,
            turnBack);

    public final Command zoomIn = new Command("Zoom in on the plane");
    public final Command zoomOut = new Command("Zoom out");
    public final Command fit =
            new Command("Fit", "Shortcut+F", "Show the whole spectrum. Scroll to zoom, drag to pan.");
    public final Command logRadius = new Command(
            "Log radius",
            "Shortcut+L",
            "Draw the modulus on a logarithmic scale, so that each pair is symmetric about the circle");
    public final ActionGroup themes = new ActionGroup("Theme");
    public final Command larger = new Command("Larger text", "Shortcut+Equals");
    public final Command smaller = new Command("Smaller text", "Shortcut+Minus");
    public final Command normal = new Command("Normal text", "Shortcut+0");
    public final Command radians = new Command("Angles in radians");
    public final Command reducedMotion = new Command("Reduced motion");
    public final Command matrixPane = new Command("Matrix pane", "Shortcut+1");
    public final Command derivationPane = new Command("Derivation pane", "Shortcut+2");

    public final ActionGroup depths = new ActionGroup("Depth");
    public final Command play = new Command("Play", "Shortcut+P", "Play or pause the derivation").icon("play");
    public final Command next = new Command("Next", "Page Down", "Show the next beat").icon("next");
    public final Command previous = new Command("Back", "Page Up", "Go back one beat").icon("previous");
    public final Command toStart = new Command("Go to the start", "Shortcut+Home");
    public final Command toResult = new Command("Go to the result", "Shortcut+End");
    public final ActionGroup speeds = new ActionGroup("Speed");
    public final Command anotherVector =
            new Command("Another x", "F7", "Try to break this step’s claim with a random vector");
    public final Command anotherBasis =
            new Command("Another basis", "F8", "Try to break this step’s claim with a random basis");
    public final Command ask = new Command(
            "Ask the class", "Shortcut+Shift+K", "Hide the answer, and stop before each reveal for a guess");
    public final Command yourTurn =
            new Command("Your turn", "F6", "Do the reduction yourself, with hints; or go back to the derivation");
    public final ActionGroup route = new ActionGroup("Route");

    public final Command find = new Command("Find a command…", "Shortcut+K");
    public final Command keys = new Command("Keys and gestures", "F1");

    private final List<ActionGroup> menus = List.of(
            new ActionGroup(
                    "_File",
                    create,
                    open,
                    recent,
                    examples,
                    LINE,
                    save,
                    saveAs,
                    restore,
                    discard,
                    LINE,
                    export,
                    exportPair,
                    exportReal,
                    LINE,
                    quit),
            new ActionGroup("_Edit", undo, redo, LINE, copy, paste, LINE, copyLatex, copyAs),
            new ActionGroup(
                    "_Matrix",
                    editEntries,
                    resize,
                    clear,
                    fromFile,
                    LINE,
                    randomize,
                    families,
                    scramble,
                    LINE,
                    relations,
                    switchRelation,
                    arithmetics,
                    tolerance,
                    cancel,
                    LINE,
                    compare,
                    relatives,
                    pair,
                    alternative,
                    back),
            new ActionGroup(
                    "_Lesson",
                    words,
                    LINE,
                    addPage,
                    duplicatePage,
                    removePage,
                    earlier,
                    later,
                    LINE,
                    nextPage,
                    previousPage,
                    LINE,
                    present,
                    keep),
            explore,
            new ActionGroup(
                    "_View",
                    zoomIn,
                    zoomOut,
                    fit,
                    logRadius,
                    LINE,
                    themes,
                    larger,
                    smaller,
                    normal,
                    LINE,
                    radians,
                    reducedMotion,
                    LINE,
                    matrixPane,
                    derivationPane),
            new ActionGroup(
                    "_Derivation",
                    depths,
                    route,
                    LINE,
                    play,
                    next,
                    previous,
                    toStart,
                    toResult,
                    speeds,
                    LINE,
                    anotherVector,
                    anotherBasis,
                    ask,
                    yourTurn),
            new ActionGroup("_Help", find, keys));

    public List<ActionGroup> menus() {
        return menus;
    }

    /** All of them as the menus now stand, each with the way to it. */
    public List<Finder.ListedCommand> listed() {
        return menus.stream()
                .flatMap(menu -> listed(menu.getText().replace("_", ""), menu))
                .toList();
    }

    private static Stream<Finder.ListedCommand> listed(String path, Action action) {
        if (action instanceof ActionGroup group) {
            return group.getActions().stream().flatMap(member -> listed(path + " › " + member.getText(), member));
        }
        return action instanceof Command command ? Stream.of(new Finder.ListedCommand(path, command)) : Stream.empty();
    }
}
