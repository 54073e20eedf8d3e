/**
 * The commands that use the booth's equipment outside a session. They list the devices, calibrate the level, show the
 * head tracker, and measure responses with sweeps.
 */
@NullMarked
package org.tragus.app.cli.device;

import org.jspecify.annotations.NullMarked;
