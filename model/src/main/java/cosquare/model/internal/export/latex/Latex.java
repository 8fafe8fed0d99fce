package cosquare.model.internal.export.latex;

import cosquare.model.internal.export.latex.Manuscript.Layout;
import cosquare.model.internal.figure.Drawing;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.work.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Composes the manuscript of any subject in any layout. */
public final class Latex {
    /** Characters of a title. A longer one would not fit on a slide. */
    public static final int LONGEST_TITLE = 200;

    private Latex() {}

    /** The result alone, to paste into a document. */
    public static String snippet(Subject subject) {
        return compose(subject, Layout.SNIPPET, "", "").latex();
    }

    /** The title and the note are a user's text, and may be empty. */
    public static Manuscript compose(Subject subject, Layout layout, String title, String note) {
        Page page = layout == Layout.SNIPPET ? Page.SNIPPET : layout == Layout.ARTICLE ? Page.ARTICLE : Page.SLIDE;
        List<Element> elements = new ArrayList<>(paragraphs(note));
        if (layout == Layout.SNIPPET && !title.isBlank()) {
            elements.add(0, new Element.Heading(title(title, "")));
            elements.add(1, Element.say(""));
        }
        String usual;
        if (subject instanceof Subject.Form single) {
            usual = "A canonical form under " + Statements.relation(single.form());
            if (layout == Layout.BEAMER) {
                return new Manuscript(layout, title(title, usual), Slides.of(single, elements));
            }
            elements.addAll(layout == Layout.ARTICLE ? Article.of(single) : Statements.decomposition(single, page));
        } else if (subject instanceof Subject.Compared compared) {
            usual = "Two matrices under "
                    + Statements.relation(compared.comparison().first());
            elements.addAll(Statements.comparison(compared, page));
            if (layout == Layout.ARTICLE) {
                elements.add(Article.plane(compared.comparison().first(), "A"));
                elements.add(Article.plane(compared.comparison().second(), "B"));
            }
        } else {
            usual = "A canonical pair";
            elements.addAll(Statements.pair(((Subject.Pair) subject).pair(), page));
        }
        return new Manuscript(
                layout,
                title(title, usual),
                layout == Layout.BEAMER ? Slides.paged(Prose.parse(usual), elements) : elements);
    }

    /** The plane alone, as a tikzpicture with its styles. */
    public static Manuscript picture(Drawing drawing) {
        Prose none = Element.verbatim("");
        return new Manuscript(Layout.SNIPPET, none, List.of(new Element.Plane(drawing, none)));
    }

    static Prose title(String title, String usual) {
        if (title.length() > LONGEST_TITLE) {
            throw new Refusal("The title is longer than the limit of " + LONGEST_TITLE
                    + " characters. Put the rest in the note.");
        }
        return Element.verbatim(title.isBlank() ? usual : title.strip());
    }

    /** Each line of a note is a paragraph. */
    static List<Element> paragraphs(String note) {
        return note.lines()
                .filter(line -> !line.isBlank())
                .<Element>map(line -> new Element.Paragraph(Element.verbatim(line.strip()), ""))
                .toList();
    }
}
