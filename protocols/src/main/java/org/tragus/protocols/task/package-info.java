/** What the subject is asked to do: which intervals a trial has, and which answer is right. */
@NullMarked
package org.tragus.protocols.task;

import org.jspecify.annotations.NullMarked;
