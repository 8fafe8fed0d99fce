/** The command line. Its commands, options and JSON are public. */
@NullMarked
package cosquare.app.cli;

import org.jspecify.annotations.NullMarked;
