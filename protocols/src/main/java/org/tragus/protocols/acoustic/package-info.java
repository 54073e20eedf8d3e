/**
 * A model of a listener that has only samples and a briefing to go by. It can see neither a trial nor its variable, so
 * it fails where the sound is wrong. It is a check on a protocol, not a prediction of people.
 */
@NullMarked
package org.tragus.protocols.acoustic;

import org.jspecify.annotations.NullMarked;
