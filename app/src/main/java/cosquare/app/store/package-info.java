/** What is kept on disk: files written whole or not at all, settings, and the state to recover after a crash. */
@NullMarked
package cosquare.app.store;

import org.jspecify.annotations.NullMarked;
