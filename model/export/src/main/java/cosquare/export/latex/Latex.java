package cosquare.export.latex;

import cosquare.export.latex.Manuscript.Layout;
import cosquare.scene.figure.Drawing;
import cosquare.scene.text.Sentence;
import cosquare.teach.tell.Depth;
import java.util.List;

/** Composes the manuscript of any subjects in any layout. */
public final class Latex {
    private Latex() {}

    /** The result alone, to paste into a document. */
    public static String snippet(Subject subject) {
        return compose(new Chapter("", "", subject, Depth.PAPER), Layout.SNIPPET)
                .latex();
    }

    /** A document on one subject, under that subject's title. */
    public static Manuscript compose(Chapter chapter, Layout layout) {
        return new Manuscript(layout, chapter.heading(), composer(layout).alone(chapter));
    }

    /** A document with a numbered part for each chapter. The title and the note are a user's text, and may be empty. */
    public static Manuscript compose(List<Chapter> chapters, Layout layout, String title, String note) {
        return new Manuscript(
                layout,
                UserText.title(title, "Canonical forms"),
                composer(layout).together(UserText.paragraphs(note), chapters));
    }

    private static Composer composer(Layout layout) {
        return switch (layout) {
            case SNIPPET -> new Snippet();
            case ARTICLE -> new Article();
            case BEAMER -> new Slides();
        };
    }

    /** One picture over its caption. */
    public static Manuscript picture(Drawing drawing, Sentence caption) {
        return new Manuscript(Layout.SNIPPET, Sentence.EMPTY, List.of(new Element.Plane(drawing, caption)));
    }
}
