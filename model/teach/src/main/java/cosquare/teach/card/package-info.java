/** The stops of a derivation as it plays, each made ready to show. */
@NullMarked
package cosquare.teach.card;

import org.jspecify.annotations.NullMarked;
