/** The pointing task, in which the subject hears one sound and says where it came from. The response is a direction. */
@NullMarked
package org.tragus.protocols.task.pointing;

import org.jspecify.annotations.NullMarked;
