package cosquare.export.latex;

import java.util.List;

/** Lays out one document. */
interface Composer {
    /** A chapter whose title is the document's own. */
    List<Element> alone(Chapter chapter);

    /** A preface, and then each chapter under its title. */
    List<Element> together(List<Element> preface, List<Chapter> chapters);
}
