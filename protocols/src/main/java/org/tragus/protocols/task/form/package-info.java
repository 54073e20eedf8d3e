/** The tasks without sound: a form of questions, and a page of consent. Declining consent ends the session. */
@NullMarked
package org.tragus.protocols.task.form;

import org.jspecify.annotations.NullMarked;
