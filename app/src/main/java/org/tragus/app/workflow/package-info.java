/**
 * The steps that the commands and the windows share, so that both behave alike. They prepare and launch a session,
 * calibrate, preview a stimulus, write files without replacing data, and word errors.
 */
@NullMarked
package org.tragus.app.workflow;

import org.jspecify.annotations.NullMarked;
