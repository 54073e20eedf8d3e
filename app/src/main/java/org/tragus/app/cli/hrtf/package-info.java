/**
 * The commands that work on HRTFs and headphone responses without a protocol. They describe, compare, modify, estimate,
 * plot and tune HRTFs, render a sound, and design headphone filters.
 */
@NullMarked
package org.tragus.app.cli.hrtf;

import org.jspecify.annotations.NullMarked;
