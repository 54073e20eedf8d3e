/**
 * The commands that take a protocol from a first copy to a subject's session. They list the bundled studies, check and
 * simulate a protocol, run it, and open the console.
 */
@NullMarked
package org.tragus.app.cli.study;

import org.jspecify.annotations.NullMarked;
