/**
 * The paradigms that any task may use: intervals in one of several layouts, a single sound, and no sound. A paradigm that
 * only one task needs lies in that task's package.
 */
@NullMarked
package org.tragus.protocols.task.paradigm;

import org.jspecify.annotations.NullMarked;
